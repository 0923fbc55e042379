import { adoptPlan, decidePlan, getProposal, submitPlan, withdrawPlan } from "@surgeplan/services/proposals";
import { mutation, query, router } from "../procedures.ts";

export const proposalsRouter = router({
  get: query(getProposal),
  submit: mutation(submitPlan),
  withdraw: mutation(withdrawPlan),
  decide: mutation(decidePlan),
  adopt: mutation(adoptPlan),
});
