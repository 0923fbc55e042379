import { BadInput } from "@surgeplan/domain";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import type { Reading } from "../access/transaction.ts";
import { defineSteps } from "../access/use-case.ts";
import { proofSchema } from "../identity/confirm-identity.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { adopt, adoptionConcern } from "./adopt-plan.ts";
import { holdAdoptions } from "./make-way.ts";
import { moveProposal, outOfTurn, recordStep, stepInput } from "./move-proposal.ts";
import { planNamed, tell } from "./notify.ts";
import { assertMayDecide, isCompletedBy, type ProposalWithSteps } from "./quorum.ts";
import { assertUnaltered, MEANINGS, signedHash } from "./signature.ts";
import { type Signing, withSignature } from "./signing.ts";

const decisionSchema = stepInput.extend({
  decision: z.enum(["approved", "rejected"]),
  /** Adopt it too, if this is the last signature that it needs. */
  adopt: z.boolean().default(false),
  ...proofSchema.shape,
});
type Decision = z.output<typeof decisionSchema>;

async function findUndecided({ tx }: Reading, actor: Actor, { runId, decision }: Decision): Promise<ProposalWithSteps> {
  const proposal = await tx.proposal.findFirst({ where: { runId }, include: { steps: true } });
  if (proposal?.status !== "submitted") throw outOfTurn(proposal?.status, decision);
  assertMayDecide(proposal, actor.agent.id, decision, "plan");
  return proposal;
}

async function check(reading: Reading, actor: Actor, input: Decision): Promise<void> {
  const run = await findSolvedRun(reading, input.runId);
  const proposal = await findUndecided(reading, actor, input);
  if (input.reason) return;
  if (input.decision === "rejected") throw new BadInput("A rejection needs a reason.");
  const me = await reading.tx.membership.findFirst({ where: { personId: actor.agent.id } });
  const adopts = input.adopt && isCompletedBy(proposal, me?.signsFor ?? []);
  const concern = adopts && (await adoptionConcern({ ...reading, actor }, run));
  if (concern) throw new BadInput(concern);
}

async function sign(signing: Signing, input: Decision): Promise<void> {
  const { tx, actor, method, signsFor } = signing;
  const { decision, reason } = input;
  const run = await findSolvedRun(signing, input.runId);
  await holdAdoptions(signing, run.groupId);
  // Signatures are counted one at a time, so two that together complete the rule cannot each miss the other.
  await tx.$executeRaw`SELECT FROM proposal WHERE run_id = ${run.id}::uuid FOR UPDATE`;
  const proposal = await findUndecided(signing, actor, input);
  if (decision === "approved") await assertUnaltered(signing, run);

  const hospitals = proposal.hospitalsNeeded.filter((code) => signsFor.includes(code));
  const signature = { meaning: MEANINGS[decision], hash: signedHash(run), method, hospitals };
  if (decision === "approved" && !isCompletedBy(proposal, signsFor)) {
    return recordStep(signing, run, { from: "submitted", status: decision, to: "submitted", reason, signature });
  }
  await moveProposal(signing, run, decision, { reason, signature });
  if (decision === "approved" && input.adopt) return adopt(signing, run, reason);
  const subject = decision === "approved" ? "Approved" : "Rejected";
  await tell(signing, { personId: proposal.submitterId }, planNamed(run), { subject, did: decision, note: reason });
}

export const decidePlan = defineSteps(
  { permission: "plan.decide", input: decisionSchema },
  (actor, input): Promise<void> =>
    withSignature(actor, input, {
      check: (reading) => check(reading, actor, input),
      sign: (signing) => sign(signing, input),
    }),
);
