import { BadInput, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { type Change, inChange, inTransaction } from "../access/transaction.ts";
import { defineSteps } from "../access/use-case.ts";
import { type Method, methodOfProof, proofSchema, spendConfirmation } from "../identity/confirm-identity.ts";
import { findSolvedRun, type SolvedRun } from "../plans/find-run.ts";
import { holdAuthority, moveProposal, outOfTurn, recordStep, stepInput } from "./move-proposal.ts";
import { tell } from "./notify.ts";
import { afterSignature, approvalsOf, isSettled, outstanding, type ProposalWithSteps } from "./quorum.ts";
import { assertUnaltered, MEANINGS, signedHash } from "./signature.ts";

const decisionSchema = stepInput.extend({ decision: z.enum(["approved", "rejected"]), ...proofSchema.shape });
type Decision = z.output<typeof decisionSchema>;

async function findUndecided(
  { tx }: Pick<Change, "tx">,
  { agent }: Actor,
  { runId, decision }: Decision,
): Promise<ProposalWithSteps> {
  const proposal = await tx.proposal.findFirst({ where: { runId }, include: { steps: true } });
  if (proposal?.status !== "submitted") throw outOfTurn(proposal?.status, decision);
  if (proposal.submitterId === agent.id) {
    throw new Refusal("forbidden", "You submitted this plan, so someone else must decide on it.");
  }
  if (decision === "approved" && approvalsOf(proposal).some(({ personId }) => personId === agent.id)) {
    throw new Refusal("conflict", "You have signed this plan already.");
  }
  return proposal;
}

async function sign(change: Change & { actor: Actor }, run: SolvedRun, input: Decision, method: Method): Promise<void> {
  const { tx, actor } = change;
  const { decision, reason } = input;
  const { signsFor } = await holdAuthority(change, "plan.decide");
  // Signatures are counted one at a time, so two that together complete the rule cannot each miss the other.
  await tx.$executeRaw`SELECT FROM proposal WHERE run_id = ${run.id}::uuid FOR UPDATE`;
  const proposal = await findUndecided(change, actor, input);
  if (decision === "approved") await assertUnaltered(change, run);
  if (actor.providerSignInId) await spendConfirmation(change, actor.providerSignInId);

  const hospitals = proposal.hospitalsNeeded.filter((code) => signsFor.includes(code));
  const signature = { meaning: MEANINGS[decision], hash: signedHash(run), method, hospitals };
  if (decision === "approved" && !isSettled(afterSignature(outstanding(proposal), signsFor))) {
    return recordStep(change, run, { from: "submitted", status: decision, to: "submitted", reason, signature });
  }
  await moveProposal(change, run, decision, { reason, signature });
  const subject = decision === "approved" ? "Approved" : "Rejected";
  await tell(change, { personId: proposal.submitterId }, run, { subject, did: decision, note: reason });
}

export const decidePlan = defineSteps(
  { permission: "plan.decide", input: decisionSchema },
  async (actor, input): Promise<void> => {
    const { platform, healthSystem, agent } = actor;
    // Whatever can be refused is refused first, so that a one-time code is not spent for nothing.
    const run = await inTransaction(platform, healthSystem.id, async (reading) => {
      const run = await findSolvedRun(reading, input.runId);
      await findUndecided(reading, actor, input);
      return run;
    });
    if (input.decision === "rejected" && !input.reason) throw new BadInput("A rejection needs a reason.");
    const method = await methodOfProof(actor, input);
    await inChange(platform, healthSystem.id, agent, (change) => sign({ ...change, actor }, run, input, method));
  },
);
