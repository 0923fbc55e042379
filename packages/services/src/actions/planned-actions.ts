import { addDays, formatCount, formatDay, hospitalNames, type IsoDate } from "@surgeplan/domain";
import { z } from "zod";
import type { PlannedHospital, PlanView } from "../plans/get-plan.ts";

export const actionKindSchema = z.enum(["prepare", "open", "close", "send", "expect"]);

export interface PlannedAction {
  date: IsoDate;
  hospital: string;
  kind: z.output<typeof actionKindSchema>;
  /** The unit, or the other hospital. */
  subject: string;
  patients?: number;
  /** The instruction, in words for the hospital. */
  text: string;
  /** It makes up for what was due before the plan came into force, and counts as done only once that is recorded. */
  overdue?: boolean;
}

function* unitActions(
  { id: hospital, units }: PlannedHospital,
  { start, days }: PlanView["figures"],
): Generator<PlannedAction> {
  for (const { id: subject, beds, openBefore, spells } of units) {
    const unit = `${subject} (${formatCount(beds, "bed")})`;
    const on = (day: number, kind: PlannedAction["kind"], text: string): PlannedAction => ({
      date: addDays(start, day),
      hospital,
      kind,
      subject,
      text,
    });
    if (openBefore && !spells.some(({ state, first }) => state === "usable" && first === 0))
      yield on(0, "close", `Stand down ${unit}`);
    for (const { state, first, last } of spells) {
      if (state === "setup")
        yield on(first, "prepare", `Begin preparing ${unit}, to open on ${formatDay(addDays(start, last + 1))}`);
      if (state !== "usable") continue;
      if (first > 0 || !openBefore) yield on(first, "open", `Open ${unit}`);
      if (last + 1 < days) yield on(last + 1, "close", `Stand down ${unit}`);
    }
  }
}

function* transferActions({ hospitals, transfers, figures }: PlanView): Generator<PlannedAction> {
  const nameOf = hospitalNames(hospitals);
  for (const { day, from, to, patients } of transfers) {
    const date = addDays(figures.start, day);
    yield {
      date,
      hospital: from,
      kind: "send",
      subject: to,
      patients,
      text: `Send up to ${formatCount(patients, "arriving patient")} to ${nameOf(to)}`,
    };
    yield {
      date,
      hospital: to,
      kind: "expect",
      subject: from,
      patients,
      text: `Expect up to ${formatCount(patients, "patient")} from ${nameOf(from)}`,
    };
  }
}

/** Everything that a plan asks of anyone, in order of date. */
export function plannedActions(plan: PlanView): PlannedAction[] {
  const actions = [
    ...plan.hospitals.flatMap((hospital) => [...unitActions(hospital, plan.figures)]),
    ...transferActions(plan),
  ];
  return actions.sort((a, b) => a.date.localeCompare(b.date));
}
