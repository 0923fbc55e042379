import { fromDateColumn } from "@surgeplan/db";
import { hospitalNames } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { loadPlan, type PlanView } from "../plans/get-plan.ts";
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

export async function loadActions({ tx }: Reading, plan: PlanView): Promise<ActionWithOutcome[]> {
  const rows = await tx.recordedAction.findMany({ where: { runId: plan.runId }, orderBy: { id: "asc" } });
  const outcomes = new Map(
    rows.map(({ date, done, patients, note, recordedBy, recordedAt, ...action }) => [
      actionKey({ ...action, date: fromDateColumn(date) }),
      { done, patients, note, recordedBy, recordedAt: recordedAt.toISOString() },
    ]),
  );
  const nameOf = hospitalNames(plan.hospitals);
  return plannedActions(plan).map((action) => ({
    ...action,
    hospitalName: nameOf(action.hospital),
    outcome: outcomes.get(actionKey(action)) ?? null,
  }));
}

/** Only the actions that someone has reported on. */
export async function loadRecordedActions(reading: Reading, runId: string): Promise<ActionWithOutcome[]> {
  return (await loadActions(reading, await loadPlan(reading, runId))).filter(({ outcome }) => outcome);
}
