// The names that release 0.1.0 offered here. The code is in `forecasting` and `planning`.

export {
  type BacktestRequest,
  backtest,
  type ForecastRequest,
  forecast,
  HUBVERSE_HEADER,
  hubverseRows,
  type RunOptions,
  type StepProgress as Progress,
  type SyntheticOptions,
  type SyntheticRegion,
  syntheticRegion,
  weightedIntervalScore,
} from "@surgeplan/forecasting";
export {
  type AnyForecast,
  applyWhatIf as applyScenario,
  type BuiltProblem,
  buildProblem,
  buildProblemFromForecast,
  type Effort,
  type ForecastPlanRequest,
  type HindsightRequest,
  type Location,
  planWithinRisk,
  type ReplayRequest,
  type RiskLimited,
  type RiskLimitRequest,
  type Rules,
  replay,
  type StressRequest,
  stress,
} from "@surgeplan/planning";
export * from "./schemas.ts";
