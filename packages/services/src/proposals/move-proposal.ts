import type { Row } from "@surgeplan/db";
import { Refusal, typedText } from "@surgeplan/domain";
import { z } from "zod";
import type { Change } from "../access/transaction.ts";
import type { SolvedRun } from "../plans/find-run.ts";

export type ProposalStatus = Row.ProposalStatus;

export const stepInput = z.object({ runId: z.uuid(), reason: typedText(2000).optional() });

/** The only status that each can follow. */
const FOLLOWS = {
  approved: "submitted",
  rejected: "submitted",
  withdrawn: "submitted",
  adopted: "approved",
  superseded: "adopted",
} as const satisfies Partial<Record<ProposalStatus, ProposalStatus>>;

export async function recordStep(
  { tx, healthSystemId, agent, platform, record }: Change,
  run: SolvedRun,
  step: { from: ProposalStatus | "draft"; status: ProposalStatus; reason?: string },
): Promise<void> {
  const { from, status } = step;
  const reason = step.reason || undefined;
  await tx.proposalStep.create({
    data: {
      healthSystemId,
      runId: run.id,
      status,
      reason,
      personId: agent.id,
      personName: agent.name,
      at: platform.now(),
    },
  });
  record({
    kind: `plan.${status}`,
    object: run,
    before: { status: from },
    after: { status, reason, problemHash: run.problemHash, planHash: run.planHash },
  });
}

/** The update names the status that it expects, so of two decisions at once only one finds it. */
export async function moveProposal(
  change: Change,
  run: SolvedRun,
  status: keyof typeof FOLLOWS,
  reason?: string,
): Promise<void> {
  const from = FOLLOWS[status];
  const { count } = await change.tx.proposal.updateMany({ where: { runId: run.id, status: from }, data: { status } });
  if (count === 0) {
    const current = await change.tx.proposal.findFirst({ where: { runId: run.id } });
    throw new Refusal("conflict", `This plan is ${current?.status ?? "a draft"}. It must be ${from} to be ${status}.`);
  }
  await recordStep(change, run, { from, status, reason });
}
