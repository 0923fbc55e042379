export type { Figures } from "./find-run.ts";
export type { Findings, HospitalOutline, UnitOutline } from "./findings.ts";
export { getPlan, type PlannedHospital, type PlanView } from "./get-plan.ts";
export * from "./run-scenario.ts";
export { getRun, listRuns, type Run } from "./runs.ts";
export type { ScenarioSettings } from "./scenario-settings.ts";
