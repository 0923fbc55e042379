export type { Rules } from "./planning/assemble.ts";
export { type BuiltProblem, buildProblem, type HindsightRequest } from "./planning/hindsight.ts";
export * from "./schemas.ts";
export { type SyntheticOptions, type SyntheticRegion, syntheticRegion } from "./synthetic/region.ts";
