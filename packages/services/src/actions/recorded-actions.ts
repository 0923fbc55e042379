import { fromDateColumn, toDateColumn } from "@surgeplan/db";
import { addDays, daysBetween, hospitalNames, type IsoDate } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { loadPlan, type PlanView } from "../plans/get-plan.ts";
import { type Lapse, lapsesOn } from "./lapses.ts";
import { overdueActions, stateOn, type WasOpen } from "./overdue.ts";
import { type PlannedAction, plannedActions } from "./planned-actions.ts";

export interface ActionWithOutcome extends PlannedAction {
  hospitalName: string;
  /** What a person last said of it. */
  outcome: {
    done: boolean;
    patients: number | null;
    note: string | null;
    recordedBy: string;
    recordedAt: string;
  } | null;
}

export function actionKey({
  date,
  hospital,
  kind,
  subject,
}: Record<"date" | "hospital" | "kind" | "subject", string>): string {
  // A transfer is one record, whichever end reports on it.
  return JSON.stringify(kind === "expect" ? [date, subject, "send", hospital] : [date, hospital, kind, subject]);
}

interface LateStart {
  groupId: string;
  from: IsoDate;
}

/** The plan's first day in force, if that is after its own first day. */
async function lateStart({ tx }: Reading, plan: PlanView): Promise<LateStart | undefined> {
  const late = await tx.proposal.findFirst({
    where: { runId: plan.runId, inForceFrom: { gt: toDateColumn(plan.figures.start) } },
  });
  return late?.inForceFrom ? { groupId: late.patientGroupId, from: fromDateColumn(late.inForceFrom) } : undefined;
}

/** The units as the plan in force until then left them, or else as this plan found them. */
async function openBefore(reading: Reading, plan: PlanView, groupId: string, from: IsoDate): Promise<WasOpen> {
  const between = { gte: toDateColumn(plan.figures.start), lt: toDateColumn(from) };
  const previous = await reading.tx.proposal.findFirst({
    where: { patientGroupId: groupId, inForceUntil: between },
    orderBy: { inForceUntil: "desc" },
  });
  if (!previous?.inForceUntil) return (_, unit) => unit.openBefore;
  const followed = await loadPlan(reading, previous.runId);
  const until = fromDateColumn(previous.inForceUntil);
  const lapses = lapsesOn(await loadActions(reading, followed), until);
  return (hospital, unit) => {
    const lapse = lapses.find((one) => one.hospital === hospital && one.unit === unit.id);
    const known = followed.hospitals.find(({ id }) => id === hospital)?.units.find(({ id }) => id === unit.id);
    if (lapse || !known) return lapse?.open ?? unit.openBefore;
    return stateOn(known, daysBetween(followed.figures.start, until)) === "usable";
  };
}

async function askedActions(
  reading: Reading,
  plan: PlanView,
  late: LateStart | undefined,
  isRecorded: (action: PlannedAction) => boolean,
): Promise<PlannedAction[]> {
  const planned = plannedActions(plan);
  if (!late) return planned;
  // What people recorded of a unit's earlier action stands, and is not asked again.
  const answered = ({ hospital, subject }: PlannedAction): boolean => {
    const last = planned.findLast(
      (one) => one.date < late.from && one.hospital === hospital && one.subject === subject,
    );
    return last !== undefined && isRecorded(last);
  };
  const overdue = overdueActions(plan, late.from, await openBefore(reading, plan, late.groupId, late.from)).filter(
    (action) => isRecorded(action) || !answered(action),
  );
  const replaced = new Set(overdue.map(actionKey));
  const kept = planned.filter((action) => !replaced.has(actionKey(action)));
  return [...overdue, ...kept].sort((a, b) => a.date.localeCompare(b.date));
}

export async function loadActions(reading: Reading, plan: PlanView): Promise<ActionWithOutcome[]> {
  const [rows, late] = await Promise.all([
    reading.tx.recordedAction.findMany({ where: { runId: plan.runId }, orderBy: { id: "asc" } }),
    lateStart(reading, plan),
  ]);
  const outcomes = new Map(
    rows.map(({ date, done, patients, note, recordedBy, recordedAt, ...action }) => [
      actionKey({ ...action, date: fromDateColumn(date) }),
      { done, patients, note, recordedBy, recordedAt: recordedAt.toISOString() },
    ]),
  );
  const nameOf = hospitalNames(plan.hospitals);
  const asked = await askedActions(reading, plan, late, (action) => outcomes.has(actionKey(action)));
  return asked.map((action) => ({
    ...action,
    hospitalName: nameOf(action.hospital),
    outcome: outcomes.get(actionKey(action)) ?? null,
  }));
}

/** Only the actions that someone has reported on. */
export async function loadRecordedActions(reading: Reading, runId: string): Promise<ActionWithOutcome[]> {
  return (await loadActions(reading, await loadPlan(reading, runId))).filter(({ outcome }) => outcome);
}

/** The units that are not as the plan has them at the end of `date`. */
export async function loadLapses(reading: Reading, runId: string, date: IsoDate): Promise<Lapse[]> {
  const actions = await loadActions(reading, await loadPlan(reading, runId));
  // An overdue action says how its unit stood on the eve, too.
  const dated = actions.map((action) => (action.overdue ? { ...action, date: addDays(action.date, -1) } : action));
  return lapsesOn(dated, date);
}
