export type {
  Edit,
  Figures,
  Findings,
  HospitalOutline,
  Reason,
  ScenarioSettings,
  UnitOutline,
  Yardstick,
} from "@surgeplan/planning/schemas";
export type { EditCheck } from "@surgeplan/planning/solving";
export * from "./edit-plan.ts";
export * from "./frontier.ts";
export type { FrontierPoint } from "./frontier-job.ts";
export { getPlan, type PlannedHospital, type PlanSketch, type PlanView } from "./get-plan.ts";
export * from "./run-scenario.ts";
export { getAdoptedRun, getRun, listRuns, type Run } from "./runs.ts";
export * from "./shelve-scenario.ts";
export { getStress, requestStress } from "./stress.ts";
