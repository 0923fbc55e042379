export * from "./adopt-plan.ts";
export * from "./decide-plan.ts";
export * from "./get-proposal.ts";
export * from "./submit-plan.ts";
