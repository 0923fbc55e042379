export * from "./advice-wording.ts";
export * from "./audit-kinds/index.ts";
export * from "./calendar.ts";
export * from "./covariate.ts";
export * from "./errors.ts";
export * from "./forecast.ts";
export * from "./history.ts";
export * from "./hospital-names.ts";
export * from "./limits.ts";
export * from "./permissions.ts";
export * from "./plan.ts";
export type { Hospital, Override, PlanningRules, Problem, ProblemFile, TransferRules, Unit } from "./problem.ts";
export {
  adoptedSchema,
  aimSchema,
  hospitalSchema,
  locationSchema,
  otherPatientsSchema,
  overrideSchema,
  planningRulesSchema,
  routeSchema,
  transferRulesSchema,
  uncertaintySchema,
  unitSchema,
} from "./problem.ts";
export * from "./problem-checks.ts";
export * from "./problem-rules.ts";
export * from "./problem-steps.ts";
export * from "./replan-prices.ts";
export * from "./text.ts";
export * from "./unit-actions.ts";
export * from "./unit-list.ts";
export * from "./wording.ts";
