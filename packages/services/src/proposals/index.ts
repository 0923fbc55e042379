export { adoptPlan } from "./adopt-plan.ts";
export * from "./comment-on-plan.ts";
export * from "./decide-plan.ts";
export * from "./end-plan.ts";
export {
  getProposal,
  loadProposal,
  type Proposal,
  type ProposalRecord,
  planInForce,
  type Signature,
  type Step,
} from "./get-proposal.ts";
export * from "./inbox.ts";
export type { PlanChanges, Span } from "./plan-changes.ts";
export * from "./review.ts";
export type { ConfirmWith } from "./signing.ts";
export * from "./submit-plan.ts";
