import { formatInstant } from "@surgeplan/domain";
import type { Section } from "@surgeplan/reports";
import type { HealthSystem } from "../access/actor.ts";
import type { ProposalRecord } from "../proposals/get-proposal.ts";

export function signatureLines({ signatures, status }: ProposalRecord, { timeZone }: HealthSystem): string[] {
  if (signatures.length === 0) return [`Nobody has signed this plan. Its status is: ${status}.`];
  return signatures.map(
    ({ name, at, meaning }) => `Signed by ${name}, ${formatInstant(at, timeZone)} (${timeZone}): ${meaning}`,
  );
}

export function signaturesSection(proposal: ProposalRecord, healthSystem: HealthSystem): Section {
  return {
    heading: "Signatures",
    lines: [...signatureLines(proposal, healthSystem), `Fingerprint of the plan and its inputs: ${proposal.hash}`],
  };
}

export function footerWith({ name, synthetic }: HealthSystem, what: string): string {
  return [name, ...(synthetic ? ["synthetic data"] : []), what].join(" · ");
}

export function footerOf(healthSystem: HealthSystem, { hash, status }: ProposalRecord): string {
  return footerWith(healthSystem, `${status} plan ${hash.slice(0, 16)}`);
}
