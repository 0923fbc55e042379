import { type IsoDate, type ListedUnit, minimumTimesOf, type Override, stepsOn } from "@surgeplan/domain";
import { at, times, total } from "@surgeplan/forecasting/math";
import type { AdviceRules, UnitState } from "./schema.ts";
import { setupDaysLeft } from "./unit-states.ts";

/** A unit with its state and the rules on it turned into what can be done, day by day from today. */
export interface UnitChoice {
  unit: ListedUnit;
  state: UnitState;
  /** The first day on which it can be open if it is kept or prepared today, and if it is not. */
  readyOn: number;
  readyOnIfLeft: number;
  beds: number[];
  /** What the rules leave no choice about. */
  forced: ("open" | "shut" | undefined)[];
}

export interface UnitRules
  extends Pick<AdviceRules, "keepBaselineOpen" | "ordered" | "wholeLevels" | "minOpenDays" | "minShutDays"> {
  date: IsoDate;
  days: number;
  /** Of this hospital. */
  overrides: readonly Override[];
  maxLevel: number | undefined;
  /** Every unit stays as it is, unless a rule says otherwise. */
  frozen: boolean;
}

/** An open unit that will have to shut needs its setup again before it can reopen. */
function waitOutSetup(forced: UnitChoice["forced"], setupDays: number): void {
  const shutOn = forced.indexOf("shut");
  if (shutOn < 1) return;
  for (let day = shutOn; day <= shutOn + setupDays && day < forced.length; day++) forced[day] ??= "shut";
}

function choiceOf(unit: ListedUnit, state: UnitState, rules: UnitRules, rejoins: boolean): UnitChoice {
  const { minOpenDays, minShutDays } = minimumTimesOf(rules, unit);
  const open = state.status === "open";
  const since = state.days ?? Number.POSITIVE_INFINITY;
  const barred = unit.level > (rules.maxLevel ?? unit.level);
  const kept = unit.level === 0 && rules.keepBaselineOpen;
  const forced = times(rules.days, (day): UnitChoice["forced"][number] => {
    if (barred) return "shut";
    if (rules.frozen) return kept || state.status !== "shut" ? "open" : "shut";
    return kept || (open && since + day < minOpenDays) ? "open" : undefined;
  });
  const beds = times(rules.days, () => unit.beds);
  let overridden = false;
  for (const override of rules.overrides) {
    if (!("unit" in override) || override.unit !== unit.unit) continue;
    for (const day of stepsOn({ start: rules.date, days: rules.days }, override.first, override.last)) {
      if (override.kind === "beds") beds[day] = override.beds;
      else forced[day] = override.kind;
      overridden ||= override.kind === "open";
    }
  }
  if (open) waitOutSetup(forced, unit.setupDays);
  const rested = open || kept || overridden || rejoins ? 0 : minShutDays - since;
  const unbarred = forced.findIndex((status) => status !== "shut");
  const free = unbarred < 0 ? rules.days + unit.setupDays + 1 : unbarred;
  // A unit that has to shut today needs its whole setup again.
  const setup = open && free > 0 ? unit.setupDays + 1 : setupDaysLeft(unit, state);
  const readyOn = Math.max(setup, rested, free);
  const readyOnIfLeft = Math.max(readyOn, unit.setupDays + 1, open ? minShutDays : 0);
  return { unit, state, readyOn, readyOnIfLeft, beds, forced };
}

/** An open unit stays open if it could not be prepared again in time for a day on which it must be. */
function bridgeToForcedDay({ unit, state, readyOn, forced }: UnitChoice): void {
  const first = forced.findIndex((status) => status !== undefined);
  const due = forced[first] === "open" && first <= unit.setupDays;
  if (due && state.status === "open" && readyOn === 0) forced.fill("open", 0, first);
}

function forceOpenLike(choice: UnitChoice, other: UnitChoice): void {
  for (const [day, status] of other.forced.entries()) if (status === "open") choice.forced[day] ??= "open";
}

function waitFor(choice: UnitChoice, other: UnitChoice): void {
  if (other.forced[0] === "shut") return;
  choice.readyOn = Math.max(choice.readyOn, other.readyOn);
  choice.readyOnIfLeft = Math.max(choice.readyOnIfLeft, choice.readyOn);
}

/** A level opens when its slowest unit is ready, unless part of it is open already. */
function joinLevels(choices: UnitChoice[]): void {
  for (const [level, members] of Map.groupBy(choices, ({ unit }) => unit.level)) {
    if (level === 0) continue;
    const begun = members.some(({ readyOn, state }) => state.status === "open" && readyOn === 0);
    for (const choice of members) {
      for (const other of members) {
        forceOpenLike(choice, other);
        if (!begun) waitFor(choice, other);
        if (other.forced[0] !== "shut") choice.readyOnIfLeft = Math.max(choice.readyOnIfLeft, other.readyOnIfLeft);
      }
    }
  }
}

function keepOrder(choices: UnitChoice[]): void {
  for (const [k, choice] of choices.entries()) {
    for (const earlier of choices.slice(0, k)) {
      forceOpenLike(earlier, choice);
      waitFor(choice, earlier);
    }
  }
}

/** One hospital's units, in the order listed. */
export function unitChoices(units: readonly { unit: ListedUnit; state: UnitState }[], rules: UnitRules): UnitChoice[] {
  // A unit rejoins the rest of its level without waiting out its least time shut.
  const openLevels = new Set(
    units.flatMap(({ unit, state }) => (rules.wholeLevels && state.status === "open" ? unit.level : [])),
  );
  const choices = units.map(({ unit, state }) => choiceOf(unit, state, rules, openLevels.has(unit.level)));
  // Each rule can pass a demand on to another, so they are applied until none changes anything.
  const linked = rules.ordered || rules.wholeLevels;
  const snapshot = (): string => (linked ? choices.map(({ readyOn, forced }) => [readyOn, forced]).join() : "unlinked");
  for (let before = ""; before !== snapshot(); ) {
    before = snapshot();
    for (const choice of choices) bridgeToForcedDay(choice);
    if (rules.wholeLevels) joinLevels(choices);
    if (rules.ordered) keepOrder(choices);
  }
  return choices;
}

/** Beds that are open on `day` whatever is chosen. */
export function forcedBeds(choice: UnitChoice, day: number): number {
  return choice.forced[day] === "open" && day >= choice.readyOn ? at(choice.beds, day) : 0;
}

/** Beds on `day` if every unit that can be open by then is. */
export function mostBeds(choices: readonly UnitChoice[], day: number): number {
  const usable = choices.filter(({ readyOn, forced }) => day >= readyOn && forced[day] !== "shut");
  return total(usable.map(({ beds }) => at(beds, day)));
}
