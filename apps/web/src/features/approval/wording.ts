import { formatCount, formatDates, formatList } from "@surgeplan/domain";
import type { ProposalRecord, Signature } from "@surgeplan/services/proposals";

export const METHODS: Record<Signature["method"], string> = {
  password: "password",
  code: "one-time code",
  "single-sign-on": "single sign-on",
};

export function describeStanding(proposal: Pick<ProposalRecord, "status" | "inForce" | "awaiting">): string {
  const { status, inForce, awaiting } = proposal;
  if (inForce) return `In force ${formatDates(inForce.from, inForce.until)}.`;
  if (awaiting) {
    const hospitals = awaiting.hospitals.length > 0 && `a signature for ${formatList(awaiting.hospitals)}`;
    const count = awaiting.signatures > (hospitals ? 1 : 0) && formatCount(awaiting.signatures, "signature");
    return `Needs ${count && hospitals ? `${count}, among them ${hospitals}` : count || hospitals}.`;
  }
  if (status === "approved") return "Approved, and not yet adopted.";
  if (status === "adopted") return "Adopted after its last day, so it is in force on no day.";
  return status === "draft" ? "A draft changes nothing until it is approved and adopted." : "Not in force.";
}
