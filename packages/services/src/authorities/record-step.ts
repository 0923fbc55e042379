import type { Row } from "@surgeplan/db";
import type { Change } from "../access/transaction.ts";
import type { StepDetails } from "../proposals/move-proposal.ts";

type Subject = Pick<Row.Authority, "id" | "name" | "status" | "patientGroupId" | "termsHash">;

interface Step extends StepDetails {
  step: Row.ProposalStatus;
  /** The authority's status afterwards. An approval that leaves it submitted is one signature of several. */
  to: Row.AuthorityStatus | "approved";
}

/** The caller holds the patient group's adoption lock, so the status cannot have moved since it was read. */
export async function recordAuthorityStep(
  { tx, healthSystemId, agent, platform, record }: Change,
  { id, name, status: before, patientGroupId: groupId, termsHash }: Subject,
  { step, to, signature, facts, ...details }: Step,
): Promise<void> {
  const reason = details.reason || undefined;
  const at = platform.now();
  const person = { personId: agent.id, personName: agent.name };
  // An approved authority is adopted in the same transaction, so that status is never stored.
  if (to !== "approved") await tx.authority.updateMany({ where: { id }, data: { status: to } });
  await tx.authorityStep.create({
    data: { healthSystemId, authorityId: id, status: step, reason, signature, at, ...person },
  });
  record({
    kind: to === step ? `authority.${step}` : "authority.signed",
    object: { id, name },
    before: { status: step === "adopted" ? "approved" : before },
    after: { status: to, at, reason, signature, groupId, termsHash, ...facts },
  });
}
