import type { Row } from "@surgeplan/db";
import { signatureSchema } from "./signature.ts";

export type ProposalWithSteps = Row.Proposal & { steps: Row.ProposalStep[] };

/** What a submitted plan still lacks. */
export interface Outstanding {
  signatures: number;
  /** Codes of the receiving hospitals that nobody has signed for. */
  hospitals: string[];
}

export function approvalsOf({ steps }: ProposalWithSteps): Row.ProposalStep[] {
  return steps.filter(({ status }) => status === "approved");
}

export function outstanding(proposal: ProposalWithSteps): Outstanding {
  const approvals = approvalsOf(proposal);
  const covered = new Set(approvals.flatMap(({ signature }) => signatureSchema.parse(signature).hospitals));
  return {
    signatures: Math.max(0, proposal.approversNeeded - approvals.length),
    hospitals: proposal.hospitalsNeeded.filter((code) => !covered.has(code)),
  };
}

export function afterSignature({ signatures, hospitals }: Outstanding, signsFor: readonly string[]): Outstanding {
  return { signatures: Math.max(0, signatures - 1), hospitals: hospitals.filter((code) => !signsFor.includes(code)) };
}

export function isSettled({ signatures, hospitals }: Outstanding): boolean {
  return signatures === 0 && hospitals.length === 0;
}

/** Whether this administrator's signature would bring the plan closer to approval. */
export function awaits(proposal: ProposalWithSteps, { personId, signsFor }: Row.Membership): boolean {
  if (proposal.status !== "submitted" || proposal.submitterId === personId) return false;
  if (approvalsOf(proposal).some((step) => step.personId === personId)) return false;
  const { signatures, hospitals } = outstanding(proposal);
  return signatures > 0 || hospitals.some((code) => signsFor.includes(code));
}
