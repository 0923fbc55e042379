import { type Decisions, dateOfStep, daysPerStep, type Problem, stepsOn, type Transfer } from "@surgeplan/domain";
import { type HospitalScore, scorePlan } from "../score/score-plan.ts";
import { eachDay, inBeds, sum } from "../score/series.ts";
import { forcedDays } from "./threshold-rule.ts";

/** The beds that would be missing, beyond any that the plan already lacks. */
export interface Need {
  hospital: string;
  days: number[];
  mostBeds: number;
  patientDays: number;
}

interface Explained {
  firstDay: number;
  lastDay: number;
  /** What would happen without it; null if no more beds would be missing. */
  need: Need | null;
  /** "rule" is priority order, whole levels, a hold or keeping baseline units open; "other" is cost, or nothing. */
  cause: "shortage" | "override" | "rule" | "other";
  text: string;
}

export interface OpeningReason extends Explained {
  hospital: string;
  unit: string;
}

export interface TransferReason extends Explained {
  from: string;
  to: string;
  patients: number;
}

export interface Reasons {
  openings: OpeningReason[];
  transfers: TransferReason[];
}

/** Transfers on one route belong to one group until this many days pass without any. */
const GROUP_GAP = 3;

/** Takes away each opening, and each group of transfers, with the rest of the plan unchanged, and says what is lost. */
export function explainPlan(problem: Problem, plan: Decisions): Reasons {
  const { hospitals } = scorePlan(problem, plan);
  return {
    openings: hospitals.flatMap((hospital, h) => explainOpenings(problem, hospital, h)),
    transfers: groupTransfers(plan.transfers).flatMap((group) => {
      const h = hospitals.findIndex(({ id }) => id === group[0]!.from);
      return h < 0 ? [] : [explainTransfers(problem, hospitals[h]!, problem.hospitals[h]!.stay ?? [], group)];
    }),
  };
}

function needIfTighter(problem: Problem, hospital: HospitalScore, tighter: number[]): Need | null {
  const missing = eachDay(problem.days, (day) => {
    const spare = problem.maxOccupancy * hospital.usableBeds[day]! - hospital.plannedCensus[day]! - problem.bufferBeds;
    const more = tighter[day]! - Math.max(0, spare);
    return more > 1e-5 ? more : 0;
  });
  const days = [...missing.keys()].filter((day) => missing[day]! > 0);
  if (days.length === 0) return null;
  return {
    hospital: hospital.id,
    days,
    mostBeds: Math.max(...missing),
    patientDays: sum(missing) * daysPerStep(problem),
  };
}

function describeNeed(problem: Problem, { hospital, days, mostBeds }: Need): string {
  const beds = Math.ceil(mostBeds - 1e-5);
  const first = dateOfStep(problem, days[0]!);
  const last = dateOfStep(problem, days.at(-1)!);
  const dates = new Set(days.map((day) => dateOfStep(problem, day))).size;
  const when = first === last ? `on ${first}` : `on ${dates} days from ${first} to ${last}`;
  return `${hospital} would be short of ${beds > 1 ? `up to ${beds} beds` : "a bed"} ${when}`;
}

function spells(usable: boolean[]): [number, number][] {
  const starts = [...usable.keys()].filter((day) => usable[day] && !usable[day - 1]);
  return starts.map((first) => [first, [...usable, false].indexOf(false, first) - 1]);
}

/** A baseline unit that simply stays open is not an opening. */
function explainOpenings(problem: Problem, hospital: HospitalScore, h: number): OpeningReason[] {
  return hospital.units.flatMap(({ id, level, states, beds }, k) =>
    spells(states.map((state) => state === "usable"))
      .filter(([first]) => level > 0 || first > 0 || !problem.hospitals[h]!.units[k]!.open)
      .map(([firstDay, lastDay]): OpeningReason => {
        const within = (day: number): boolean => day >= firstDay && day <= lastDay;
        const lost = beds.map((count, day) => (within(day) ? problem.maxOccupancy * count : 0));
        const need = needIfTighter(problem, hospital, lost);
        const facts = { hospital: hospital.id, unit: id, firstDay, lastDay, need };
        if (need) return { ...facts, cause: "shortage", text: `Without it, ${describeNeed(problem, need)}.` };
        if ([...forcedDays(problem, hospital.id, id).keys()].some(within)) {
          return { ...facts, cause: "override", text: "The planner forced it open." };
        }
        const { open, holdDays } = problem.hospitals[h]!.units[k]!;
        const isHeld = open && holdDays && firstDay === 0;
        const rule = isHeld ? "It has only just opened." : ruleThatHolds(problem, hospital, k, within);
        if (rule) return { ...facts, cause: "rule", text: rule };
        return { ...facts, cause: "other", text: `No bed would be missing without it.${adoptedNote(problem)}` };
      }),
  );
}

function ruleThatHolds(
  problem: Problem,
  { units }: HospitalScore,
  k: number,
  within: (day: number) => boolean,
): string | undefined {
  const { level } = units[k]!;
  if (problem.keepBaselineOpen && level === 0) return "Baseline units are kept open.";
  const alongside = units.filter(({ states }) => states.some((state, day) => state === "usable" && within(day)));
  const later = problem.ordered && alongside.find((unit) => units.indexOf(unit) > k);
  if (later) return `It comes before ${later.id} in the priority order.`;
  const mate = problem.wholeLevels && level > 0 && alongside.find((unit) => unit !== units[k] && unit.level === level);
  return mate ? `It opens with the rest of level ${level}.` : undefined;
}

function adoptedNote({ adopted }: Problem): string {
  return adopted ? " Departures from the adopted plan have a price." : "";
}

function groupTransfers(transfers: Transfer[]): Transfer[][] {
  const groups: Transfer[][] = [];
  const latest = new Map<string, Transfer[]>();
  for (const transfer of transfers.toSorted((a, b) => a.day - b.day)) {
    const route = JSON.stringify([transfer.from, transfer.to]);
    const group = latest.get(route);
    if (group && transfer.day - group.at(-1)!.day <= GROUP_GAP) {
      group.push(transfer);
      continue;
    }
    const fresh = [transfer];
    groups.push(fresh);
    latest.set(route, fresh);
  }
  return groups;
}

function explainTransfers(problem: Problem, sender: HospitalScore, stay: number[], group: Transfer[]): TransferReason {
  const { from, to, day: firstDay } = group[0]!;
  const kept = eachDay(problem.days, (day) =>
    sum(group.map((transfer) => (transfer.day === day ? transfer.patients : 0))),
  );
  const need = needIfTighter(problem, sender, inBeds(kept, stay));
  const facts = { from, to, firstDay, lastDay: group.at(-1)!.day, patients: sum(kept), need };
  if (need) return { ...facts, cause: "shortage", text: `Without them, ${describeNeed(problem, need)}.` };
  const fixed = problem.overrides?.some(
    (fix) =>
      fix.kind === "transfer" && fix.from === from && fix.to === to && kept[stepsOn(problem, fix.date, fix.date)[0]!],
  );
  if (fixed) return { ...facts, cause: "override", text: "The planner fixed them." };
  const evenLoad = problem.unevenLoadCost ? " Uneven load has a price." : "";
  return { ...facts, cause: "other", text: `No bed would be missing without them.${evenLoad}${adoptedNote(problem)}` };
}
