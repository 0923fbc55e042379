import { addDays, dateIn } from "@surgeplan/domain";
import { defineRead } from "../access/use-case.ts";
import { type ActionWithOutcome, loadActions } from "../actions/recorded-actions.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { loadPlan } from "../plans/get-plan.ts";
import { planInForce } from "../proposals/get-proposal.ts";
import { daySchema } from "./list-events.ts";

export interface InForce {
  /** The plan that was in force when the day ended. */
  runId: string | null;
  /** Plans that covered the day and were replaced, or taken out of force, in the course of it. */
  replaced: { runId: string; name: string; at: string }[];
  /** What it asked for on that day, and whatever was reported on its other days. */
  actions: ActionWithOutcome[];
}

export const getInForce = defineRead(
  { permission: "audit.read", input: groupInput.extend({ date: daySchema }) },
  async (reading, { groupId, date }): Promise<InForce> => {
    await findGroup(reading, groupId);
    const runId = (await planInForce(reading, groupId, date))?.runId ?? null;
    // Wide enough for any time zone; the health system's own then decides.
    const nearby = { gte: new Date(addDays(date, -1)), lt: new Date(addDays(date, 2)) };
    const steps = await reading.tx.proposalStep.findMany({
      where: { status: { in: ["superseded", "ended"] }, at: nearby, proposal: { patientGroupId: groupId } },
      orderBy: { at: "asc" },
    });
    const replaced: InForce["replaced"] = [];
    for (const step of steps) {
      if (step.runId === runId || dateIn(reading.actor.healthSystem.timeZone, step.at) !== date) continue;
      const { name, figures } = await findSolvedRun(reading, step.runId);
      const covered = figures.start <= date && date < addDays(figures.start, figures.days);
      if (covered) replaced.push({ runId: step.runId, name, at: step.at.toISOString() });
    }
    const actions = runId ? await loadActions(reading, await loadPlan(reading, runId)) : [];
    return { runId, replaced, actions: actions.filter((action) => action.date === date || action.outcome) };
  },
);
