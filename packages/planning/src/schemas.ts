// Settings and results only: importing this loads no model and no solver.

export * from "./advice/schema.ts";
export * from "./findings/figures.ts";
export * from "./findings/schema.ts";
export * from "./replay/schema.ts";
export * from "./risk/schema.ts";
export * from "./scenario/minimum-days.ts";
export * from "./scenario/move.ts";
export * from "./scenario/schema.ts";
export * from "./scenario/suggest.ts";
export * from "./scenario/to-replay.ts";
