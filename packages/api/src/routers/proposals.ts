import {
  adoptPlan,
  commentOnPlan,
  decidePlan,
  endPlan,
  getInbox,
  getProposal,
  getReview,
  submitPlan,
  withdrawPlan,
} from "@surgeplan/services/proposals";
import { mutation, query, router } from "../procedures.ts";

export const proposalsRouter = router({
  inbox: query(getInbox),
  get: query(getProposal),
  review: query(getReview),
  submit: mutation(submitPlan),
  withdraw: mutation(withdrawPlan),
  comment: mutation(commentOnPlan),
  decide: mutation(decidePlan),
  adopt: mutation(adoptPlan),
  end: mutation(endPlan),
});
