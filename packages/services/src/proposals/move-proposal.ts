import type { Row } from "@surgeplan/db";
import { type AuditKind, may, type Permission, Refusal, type Role, typedText } from "@surgeplan/domain";
import { z } from "zod";
import type { Change } from "../access/transaction.ts";
import type { SolvedRun } from "../plans/find-run.ts";
import type { Signed } from "./signature.ts";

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

export interface StepDetails {
  reason?: string;
  signature?: Signed;
  /** More for the audit event. */
  facts?: object;
}

export function outOfTurn(current: ProposalStatus | undefined, wanted: keyof typeof FOLLOWS): Refusal {
  return new Refusal(
    "conflict",
    `This plan is ${current ?? "a draft"}. It must be ${FOLLOWS[wanted]} to be ${wanted}.`,
  );
}

/** Checks the role as it is now, and keeps it from being taken away until this transaction ends. */
export async function holdRole({ tx, agent }: Change, permission: Permission): Promise<{ signsFor: string[] }> {
  const [member] = await tx.$queryRaw<{ roles: Role[]; signsFor: string[] }[]>`
    SELECT roles::text[], coalesce(signs_for, '{}') AS "signsFor" FROM membership
    WHERE person_id = ${agent.id}::uuid FOR SHARE`;
  if (!member || !may(member.roles, permission))
    throw new Refusal("forbidden", "You no longer have the role for this.");
  return member;
}

/** `to` is the plan's status afterwards, which a signature that is one of several leaves as it was. */
export async function recordStep(
  { tx, healthSystemId, agent, platform, record }: Change,
  run: SolvedRun,
  step: StepDetails & { from: ProposalStatus | "draft"; status: ProposalStatus; to?: ProposalStatus },
): Promise<void> {
  const { from, status, to = status, signature, facts } = step;
  const reason = step.reason || undefined;
  const at = platform.now();
  await tx.proposalStep.create({
    data: { healthSystemId, runId: run.id, status, reason, signature, personId: agent.id, personName: agent.name, at },
  });
  const kind: AuditKind = to === status ? `plan.${status}` : "plan.signed";
  const { problemHash, planHash } = run;
  record({
    kind,
    object: run,
    before: { status: from },
    after: { status: to, at, reason, signature, problemHash, planHash, ...facts },
  });
}

/** The update names the status that it expects, so of two decisions at once only one finds it. */
export async function moveProposal(
  change: Change,
  run: SolvedRun,
  status: keyof typeof FOLLOWS,
  details: StepDetails = {},
): Promise<void> {
  const from = FOLLOWS[status];
  const { count } = await change.tx.proposal.updateMany({ where: { runId: run.id, status: from }, data: { status } });
  if (count === 0) throw outOfTurn((await change.tx.proposal.findFirst({ where: { runId: run.id } }))?.status, status);
  await recordStep(change, run, { from, status, ...details });
}
