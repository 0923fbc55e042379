// Everything that needs neither HiGHS nor threads, as `@surgeplan/solver/score`.
export { assertRulesAgree } from "./advice/check-rules.ts";
export { explainPlan, type Need, type OpeningReason, type Reasons, type TransferReason } from "./advice/reasons.ts";
export { type AdoptedPlan, replanFrom, startOf } from "./advice/replan.ts";
export { followThresholdRule, type Readiness, readinessAtStart, stepThresholdRule } from "./advice/threshold-rule.ts";
export { kilometresBetween } from "./distance.ts";
export { ENGINE_VERSION } from "./engine-version.ts";
export { frontierBudgets, frontierProblem } from "./frontier/budgets.ts";
export { type FrontierPoint, joinFrontier } from "./frontier/join-frontier.ts";
export { type HospitalScore, type Score, scorePlan } from "./score/score-plan.ts";
export type { UnitScore, UnitState } from "./score/score-units.ts";
