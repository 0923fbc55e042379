export * from "./export-brief.ts";
export * from "./export-plan.ts";
