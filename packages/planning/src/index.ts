export type { BuiltProblem, Location, Rules } from "./problem/assemble.ts";
export { buildProblemFromForecast, type ForecastPlanRequest } from "./problem/from-forecast.ts";
export { buildProblem, type HindsightRequest } from "./problem/hindsight.ts";
export type { AnyForecast } from "./problem/outlook.ts";
export { type ReplayRequest, replay } from "./replay/replay.ts";
export { type Effort, planWithinRisk, type RiskLimited, type RiskLimitRequest } from "./risk/limit-risk.ts";
export { type StressRequest, stress } from "./risk/stress.ts";
export { applyScenario } from "./scenario/what-if.ts";
export * from "./schemas.ts";
