export * from "./add-account.ts";
export * from "./create-health-system.ts";
export { findHealthSystem, listHealthSystems } from "./directory.ts";
export { type ApprovalRule, getRules, type Rules, setApprovalRule, setSignInRules } from "./rules.ts";
