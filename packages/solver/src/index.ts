export { exportMps } from "./export-mps.ts";
export { type FrontierOptions, frontier, frontierPoint } from "./frontier/solve-frontier.ts";
export { type Progress, type SolveOptions, solve } from "./solve.ts";
export * from "./without-solving.ts";
export { type Yardsticks, yardsticks } from "./yardsticks.ts";
