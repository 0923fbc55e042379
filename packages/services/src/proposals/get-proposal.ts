import { fromDateColumn } from "@surgeplan/db";
import type { IsoDate } from "@surgeplan/domain";
import { defineRead } from "../access/use-case.ts";
import { findSolvedRun, runInput } from "../plans/find-run.ts";
import type { ProposalStatus } from "./move-proposal.ts";

export interface Proposal {
  status: ProposalStatus | "draft";
  submittedByMe: boolean;
  inForce: { from: IsoDate; until: IsoDate } | null;
  steps: { id: string; status: ProposalStatus; personName: string; reason: string | null; at: string }[];
}

export const getProposal = defineRead(
  { permission: "plan.read", input: runInput },
  async (reading, { runId }): Promise<Proposal> => {
    await findSolvedRun(reading, runId);
    const proposal = await reading.tx.proposal.findFirst({
      where: { runId },
      include: { steps: { orderBy: { id: "asc" } } },
    });
    if (!proposal) return { status: "draft", submittedByMe: false, inForce: null, steps: [] };
    const { inForceFrom, inForceUntil } = proposal;
    return {
      status: proposal.status,
      submittedByMe: proposal.submitterId === reading.actor.agent.id,
      inForce: inForceFrom &&
        inForceUntil && { from: fromDateColumn(inForceFrom), until: fromDateColumn(inForceUntil) },
      steps: proposal.steps.map(({ id, status, personName, reason, at }) => ({
        id,
        status,
        personName,
        reason,
        at: at.toISOString(),
      })),
    };
  },
);
