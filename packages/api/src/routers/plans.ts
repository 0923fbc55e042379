import { getPlan, getRun, listRuns, rerunScenario, runScenario } from "@surgeplan/services/plans";
import { mutation, query, router } from "../procedures.ts";

export const plansRouter = router({
  list: query(listRuns),
  run: mutation(runScenario),
  rerun: mutation(rerunScenario),
  getRun: query(getRun),
  get: query(getPlan),
});
