// What `import … from "surgeplan"` gives. It needs no database. Every name here is a promise to programs.
import "./older-node.ts";

export {
  BadInput,
  type DailyCount,
  type Decisions,
  type IsoDate,
  type ListedUnit,
  type Plan,
  type Problem,
  type ProblemFile,
} from "@surgeplan/domain";
export { type Forecast, type ForecastRequest, forecast } from "@surgeplan/forecasting";
export { type InputFile, OpenQuestion, type ReadOptions } from "@surgeplan/formats";
export {
  type Advice,
  type AdviceRequest,
  advise,
  type PlannedRun,
  type ProblemRequest,
  planScenario,
  type Replay,
  type ReplayRequest,
  replay,
} from "@surgeplan/planning";
export type { Score, SolveOptions } from "@surgeplan/solver";
export { scorePlan, solve } from "./problems.ts";
export { readForecast, readHistory, readProblem, readUnitList } from "./reading.ts";
