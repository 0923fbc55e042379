import {
  archiveScenario,
  checkEdits,
  getAdoptedRun,
  getFrontier,
  getPlan,
  getRun,
  getStress,
  keepFrontierPoint,
  listRuns,
  renameScenario,
  requestFrontier,
  requestStress,
  rerunScenario,
  runScenario,
  saveEdits,
} from "@surgeplan/services/plans";
import { mutation, query, router } from "../procedures.ts";

export const plansRouter = router({
  list: query(listRuns),
  run: mutation(runScenario),
  rerun: mutation(rerunScenario),
  getRun: query(getRun),
  adopted: query(getAdoptedRun),
  get: query(getPlan),
  // It stores nothing, but its edits can be too long for an address.
  checkEdits: mutation(checkEdits),
  saveEdits: mutation(saveEdits),
  requestFrontier: mutation(requestFrontier),
  frontier: query(getFrontier),
  keepFrontierPoint: mutation(keepFrontierPoint),
  requestStress: mutation(requestStress),
  stress: query(getStress),
  rename: mutation(renameScenario),
  archive: mutation(archiveScenario),
});
