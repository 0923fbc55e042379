import { addDays, type DailyCount } from "@surgeplan/domain";
import { defineRead } from "../access/use-case.ts";
import { latestData, loadCounts } from "../data/load-data.ts";
import { findSolvedRun, runInput } from "../plans/find-run.ts";
import { loadPlan } from "../plans/get-plan.ts";
import { type ActionWithOutcome, loadActions } from "./recorded-actions.ts";

export interface Outcome {
  /** The newest counts for the plan's days. */
  reported: DailyCount[];
  actions: ActionWithOutcome[];
}

export const getOutcome = defineRead(
  { permission: "plan.read", input: runInput },
  async (reading, { runId }): Promise<Outcome> => {
    const { groupId, figures } = await findSolvedRun(reading, runId);
    const counts = await loadCounts(reading, await latestData(reading, groupId), figures.start);
    const end = addDays(figures.start, figures.days);
    return {
      reported: counts.filter(({ date }) => date < end),
      actions: await loadActions(reading, await loadPlan(reading, runId)),
    };
  },
);
