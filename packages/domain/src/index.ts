export * from "./calendar.ts";
export * from "./errors.ts";
export * from "./history.ts";
export * from "./limits.ts";
export * from "./plan.ts";
export * from "./problem.ts";
export * from "./unit-list.ts";
