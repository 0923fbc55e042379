import { toDateColumn } from "@surgeplan/db";
import { BadInput, laterOf, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import { defineSteps } from "../access/use-case.ts";
import { requestAdvice } from "../advice/request-advice.ts";
import { proofSchema } from "../identity/confirm-identity.ts";
import { endDaysInForce, makeWay } from "../proposals/make-way.ts";
import { AFFECTED, tell } from "../proposals/notify.ts";
import { assertMayDecide, isCompletedBy } from "../proposals/quorum.ts";
import { endReasonSchema, type Signing, withSignature } from "../proposals/signing.ts";
import { assertUnaltered, authorityInput, findAuthority, type StoredAuthority } from "./find-authority.ts";
import { AUTHORITY_MEANINGS } from "./get-authority.ts";
import { recordAuthorityStep } from "./record-step.ts";
import { assertStatus, authorityNamed, authorityStepInput, holdAuthority } from "./submit-authority.ts";

const decisionSchema = authorityStepInput.extend({ decision: z.enum(["approved", "rejected"]), ...proofSchema.shape });
type Decision = z.output<typeof decisionSchema>;

function assertDecidable(authority: StoredAuthority, actor: Actor, { decision, reason }: Decision): void {
  assertStatus(authority, "submitted", decision);
  assertMayDecide(authority, actor.agent.id, decision, "authority");
  if (decision === "rejected" && !reason) throw new BadInput("A rejection needs a reason.");
  if (decision === "approved" && authority.terms.lastDate < todayFor(actor)) {
    throw new Refusal("conflict", "This authority's last day has passed.");
  }
}

async function adopt(signing: Signing, authority: StoredAuthority, note: string | undefined): Promise<void> {
  const { id, patientGroupId: groupId, terms } = authority;
  const inForce = { from: laterOf(terms.firstDate, todayFor(signing.actor)), until: terms.lastDate };
  await makeWay(signing, groupId, id, inForce.from);
  await recordAuthorityStep(signing, authority, { step: "adopted", to: "adopted", facts: { inForce } });
  await signing.tx.authority.updateMany({
    where: { id },
    data: { inForceFrom: toDateColumn(inForce.from), inForceUntil: toDateColumn(inForce.until) },
  });
  await tell(signing, AFFECTED, authorityNamed(authority), { subject: "Adopted", did: "signed the authority", note });
  await requestAdvice(signing, groupId);
}

async function decide(signing: Signing, input: Decision): Promise<void> {
  const { actor, method, signsFor } = signing;
  const { decision, reason } = input;
  const authority = await holdAuthority(signing, input.authorityId);
  assertDecidable(authority, actor, input);
  const hospitals = authority.hospitalsNeeded.filter((code) => signsFor.includes(code));
  const signature = { meaning: AUTHORITY_MEANINGS[decision], hash: authority.termsHash, method, hospitals };
  if (decision === "rejected") {
    await recordAuthorityStep(signing, authority, { step: decision, to: decision, reason, signature });
    const submitter = { personId: authority.submitterId ?? undefined };
    return tell(signing, submitter, authorityNamed(authority), { subject: "Rejected", did: decision, note: reason });
  }
  await assertUnaltered(signing, authority.id);
  const to = isCompletedBy(authority, signsFor) ? "approved" : "submitted";
  await recordAuthorityStep(signing, authority, { step: decision, to, reason, signature });
  if (to === "approved") await adopt(signing, authority, reason);
}

/** The last signature that it needs also adopts it. Its dates say when it starts. */
export const decideAuthority = defineSteps(
  { permission: "plan.decide", input: decisionSchema },
  (actor, input): Promise<void> =>
    withSignature(actor, input, {
      check: async (reading) => assertDecidable(await findAuthority(reading, input.authorityId), actor, input),
      sign: (signing) => decide(signing, input),
    }),
);

function assertDaysLeft({ inForceUntil }: StoredAuthority, actor: Actor): void {
  if (!inForceUntil || inForceUntil < toDateColumn(todayFor(actor))) {
    throw new Refusal("conflict", "This authority is not in force, today or on any later day.");
  }
}

async function end(signing: Signing, authorityId: string, reason: string): Promise<void> {
  const { tx, actor, method } = signing;
  const authority = await holdAuthority(signing, authorityId);
  assertDaysLeft(authority, actor);
  const from = todayFor(actor);
  await endDaysInForce(tx.authority, { id: authorityId }, from);
  const signature = { meaning: AUTHORITY_MEANINGS.ended, hash: authority.termsHash, method, hospitals: [] };
  await recordAuthorityStep(signing, authority, { step: "ended", to: "ended", reason, signature, facts: { from } });
  const news = { subject: "Out of force", did: "took out of force", note: reason };
  await tell(signing, AFFECTED, authorityNamed(authority), news);
}

/** From today on. The advice already given stays on record. */
export const endAuthority = defineSteps(
  { permission: "plan.decide", input: authorityInput.extend({ reason: endReasonSchema, ...proofSchema.shape }) },
  (actor, { authorityId, reason, ...proof }): Promise<void> =>
    withSignature(actor, proof, {
      check: async (reading) => assertDaysLeft(await findAuthority(reading, authorityId), actor),
      sign: (signing) => end(signing, authorityId, reason),
    }),
);
