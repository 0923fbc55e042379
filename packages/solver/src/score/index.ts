export { ENGINE_VERSION } from "./engine-version.ts";
export { type HospitalScore, type Score, scorePlan } from "./score-plan.ts";
export type { UnitScore, UnitState } from "./score-units.ts";
