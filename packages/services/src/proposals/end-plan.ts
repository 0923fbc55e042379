import { type Row, toDateColumn } from "@surgeplan/db";
import { Refusal } from "@surgeplan/domain";
import type { Actor } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import type { Reading } from "../access/transaction.ts";
import { defineSteps } from "../access/use-case.ts";
import { proofSchema } from "../identity/confirm-identity.ts";
import { findSolvedRun, runInput } from "../plans/find-run.ts";
import { endDaysInForce, holdAdoptions } from "./make-way.ts";
import { recordStep } from "./move-proposal.ts";
import { AFFECTED, planNamed, tell } from "./notify.ts";
import { MEANINGS, signedHash } from "./signature.ts";
import { endReasonSchema, type Signing, withSignature } from "./signing.ts";

async function findWithDaysLeft(reading: Reading, actor: Actor, runId: string): Promise<Row.Proposal> {
  await findSolvedRun(reading, runId);
  const today = toDateColumn(todayFor(actor));
  const proposal = await reading.tx.proposal.findFirst({ where: { runId, inForceUntil: { gte: today } } });
  if (!proposal) throw new Refusal("conflict", "This plan is not in force, today or on any later day.");
  return proposal;
}

async function end(signing: Signing, runId: string, reason: string): Promise<void> {
  const { tx, actor, method } = signing;
  const run = await findSolvedRun(signing, runId);
  await holdAdoptions(signing, run.groupId);
  const { status } = await findWithDaysLeft(signing, actor, runId);
  const from = todayFor(actor);
  await tx.proposal.updateMany({ where: { runId }, data: { status: "ended" } });
  await endDaysInForce(tx.proposal, { runId }, from);
  const signature = { meaning: MEANINGS.ended, hash: signedHash(run), method, hospitals: [] };
  await recordStep(signing, run, { from: status, status: "ended", reason, signature, facts: { from } });
  await tell(signing, AFFECTED, planNamed(run), { subject: "Out of force", did: "took out of force", note: reason });
}

/** From today on. Its earlier days stay on record. */
export const endPlan = defineSteps(
  { permission: "plan.decide", input: runInput.extend({ reason: endReasonSchema, ...proofSchema.shape }) },
  (actor, { runId, reason, ...proof }): Promise<void> =>
    withSignature(actor, proof, {
      check: (reading) => findWithDaysLeft(reading, actor, runId),
      sign: (signing) => end(signing, runId, reason),
    }),
);
