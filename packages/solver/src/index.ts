export * from "./score/index.ts";
export { type Progress, type SolveOptions, solve } from "./solve.ts";
