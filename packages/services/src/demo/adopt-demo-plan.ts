import type { Actor } from "../access/actor.ts";
import { adoptPlan } from "../proposals/adopt-plan.ts";
import { decidePlan } from "../proposals/decide-plan.ts";
import { getProposal } from "../proposals/get-proposal.ts";
import { submitPlan } from "../proposals/submit-plan.ts";

/** Takes a solved plan through whichever steps it still lacks. */
export async function adoptDemoPlan(
  planner: Actor,
  administrator: Actor,
  runId: string,
  password: string,
): Promise<void> {
  const { status } = await getProposal(planner, { runId });
  if (status === "draft") await submitPlan(planner, { runId });
  if (status === "draft" || status === "submitted")
    await decidePlan(administrator, { runId, decision: "approved", password });
  if (status !== "adopted" && status !== "superseded")
    await adoptPlan(administrator, { runId, reason: "The best plan for the surge under way." });
}
