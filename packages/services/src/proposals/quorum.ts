import type { Row } from "@surgeplan/db";
import { Refusal } from "@surgeplan/domain";
import { signatureSchema } from "./signature.ts";

export type ProposalWithSteps = Row.Proposal & { steps: Row.ProposalStep[] };

/** A plan or an authority that has been put forward. */
export interface Submission {
  status: string;
  submitterId: string | null;
  approversNeeded: number;
  hospitalsNeeded: string[];
  steps: Pick<Row.ProposalStep, "status" | "personId" | "signature">[];
}

/** What a submission still lacks. */
export interface Outstanding {
  signatures: number;
  /** Codes of the receiving hospitals that nobody has signed for. */
  hospitals: string[];
}

function approvalsOf({ steps }: Submission): Submission["steps"] {
  return steps.filter(({ status }) => status === "approved");
}

export function isSignedBy(submission: Submission, personId: string): boolean {
  return approvalsOf(submission).some((step) => step.personId === personId);
}

export function outstanding(submission: Submission): Outstanding {
  const approvals = approvalsOf(submission);
  const covered = new Set(approvals.flatMap(({ signature }) => signatureSchema.parse(signature).hospitals));
  return {
    signatures: Math.max(0, submission.approversNeeded - approvals.length),
    hospitals: submission.hospitalsNeeded.filter((code) => !covered.has(code)),
  };
}

/** Whether one more signature, for these hospitals, is the last that it needs. */
export function isCompletedBy(submission: Submission, signsFor: readonly string[]): boolean {
  const { signatures, hospitals } = outstanding(submission);
  return signatures <= 1 && hospitals.every((code) => signsFor.includes(code));
}

/** Whether this administrator's signature would bring it closer to approval. */
export function awaits(submission: Submission, { personId, signsFor }: Row.Membership): boolean {
  if (submission.status !== "submitted" || submission.submitterId === personId) return false;
  if (isSignedBy(submission, personId)) return false;
  const { signatures, hospitals } = outstanding(submission);
  return signatures > 0 || hospitals.some((code) => signsFor.includes(code));
}

export function assertMayDecide(
  submission: Submission,
  personId: string,
  decision: "approved" | "rejected",
  noun: "plan" | "authority",
): void {
  if (submission.submitterId === personId) {
    throw new Refusal("forbidden", `You submitted this ${noun}, so someone else must decide on it.`);
  }
  if (decision === "approved" && isSignedBy(submission, personId)) {
    throw new Refusal("conflict", `You have signed this ${noun} already.`);
  }
}
