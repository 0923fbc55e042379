export { exportMps } from "./export-mps.ts";
export { type FrontierOptions, frontier, frontierPoint } from "./frontier/solve-frontier.ts";
export { type SolveOptions, type SolveProgress, type SolveProgress as Progress, solve } from "./solve.ts";
export * from "./without-solving.ts";
export { type Yardsticks, yardsticks } from "./yardsticks.ts";
