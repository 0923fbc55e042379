import { fromDateColumn, type Row, toDateColumn } from "@surgeplan/db";
import { addDays, hospitalNames, type IsoDate, may, type NameOf } from "@surgeplan/domain";
import { todayFor } from "../access/clock.ts";
import { loadedOnce } from "../access/loaded-once.ts";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { loadHospitals } from "../data/hospitals.ts";
import { loadSigners } from "../members/count-signers.ts";
import { findSolvedRun, runInput } from "../plans/find-run.ts";
import { adoptionConcern } from "./adopt-plan.ts";
import type { ProposalStatus } from "./move-proposal.ts";
import { isCompletedBy, isSignedBy, outstanding } from "./quorum.ts";
import { MEANINGS, type Signed, signatureSchema, signedHash } from "./signature.ts";
import { type ConfirmWith, howToConfirm } from "./signing.ts";

/** `hospitals` holds names here. */
export interface Signature extends Signed {
  name: string;
  at: string;
  decision: ProposalStatus;
}

export interface Step {
  id: string;
  status: ProposalStatus;
  personName: string;
  reason: string | null;
  at: string;
  signature: Signature | null;
}

/** A plan's way to approval, as anyone would see it. */
export interface ProposalRecord {
  status: ProposalStatus | "draft";
  /** Of the plan and its inputs. A signature is bound to this. */
  hash: string;
  inForce: { from: IsoDate; until: IsoDate } | null;
  steps: Step[];
  signatures: Signature[];
  /** While it is submitted: how many more must sign, and the names of the hospitals that have not. */
  awaiting: { signatures: number; hospitals: string[] } | null;
  comments: { id: string; personName: string; text: string; at: string }[];
}

export interface Proposal extends ProposalRecord {
  submittedByMe: boolean;
  signedByMe: boolean;
  adoptionConcern: string | null;
  /** Its last day, if that has passed. It can then never be in force. */
  endedOn: IsoDate | null;
  /** Given while the plan needs a signature that no member could give. */
  noSigner: { invited: boolean } | null;
  meanings: typeof MEANINGS;
  confirmWith: ConfirmWith;
  /** Given when the person asking would give the last signature, and so can adopt it with that. */
  lastSignature: { adoptionConcern: string | null } | null;
}

export function daysInForce({
  inForceFrom,
  inForceUntil,
}: Pick<Row.Proposal, "inForceFrom" | "inForceUntil">): ProposalRecord["inForce"] {
  return inForceFrom && inForceUntil && { from: fromDateColumn(inForceFrom), until: fromDateColumn(inForceUntil) };
}

export function toStep(row: Omit<Row.ProposalStep, "runId">, nameOf: NameOf): Step {
  const { id, status, personName, reason } = row;
  const at = row.at.toISOString();
  const signed = signatureSchema.nullable().parse(row.signature);
  const signature = signed && {
    ...signed,
    hospitals: signed.hospitals.map(nameOf),
    name: personName,
    at,
    decision: status,
  };
  return { id, status, personName, reason, at, signature };
}

const findProposal = loadedOnce(async ({ tx }: Reading, runId: string) =>
  tx.proposal.findFirst({ where: { runId }, include: { steps: { orderBy: [{ at: "asc" }, { id: "asc" }] } } }),
);

export async function loadProposal(reading: Reading, runId: string): Promise<ProposalRecord> {
  const hash = signedHash(await findSolvedRun(reading, runId));
  const [proposal, comments, hospitals] = await Promise.all([
    findProposal(reading, runId),
    reading.tx.planComment.findMany({ where: { runId }, orderBy: [{ at: "asc" }, { id: "asc" }] }),
    loadHospitals(reading),
  ]);
  const nameOf = hospitalNames(hospitals);
  const steps = proposal?.steps.map((step) => toStep(step, nameOf)) ?? [];
  const lacking = proposal?.status === "submitted" ? outstanding(proposal) : null;
  return {
    status: proposal?.status ?? "draft",
    hash,
    inForce: proposal && daysInForce(proposal),
    steps,
    signatures: steps.flatMap(({ signature }) => signature ?? []),
    awaiting: lacking && { ...lacking, hospitals: lacking.hospitals.map(nameOf) },
    comments: comments.map(({ id, personName, text, at }) => ({ id, personName, text, at: at.toISOString() })),
  };
}

/** The plan in force for a patient group on a date, with all its days in force. */
export async function planInForce(
  { tx }: Reading,
  groupId: string,
  date: IsoDate,
): Promise<{ runId: string; from: IsoDate; until: IsoDate } | undefined> {
  const day = toDateColumn(date);
  const proposal = await tx.proposal.findFirst({
    where: { patientGroupId: groupId, inForceFrom: { lte: day }, inForceUntil: { gte: day } },
  });
  const days = proposal && daysInForce(proposal);
  return days ? { runId: proposal.runId, ...days } : undefined;
}

export const getProposal = defineRead(
  { permission: "plan.read", input: runInput },
  async (reading, { runId }): Promise<Proposal> => {
    const record = await loadProposal(reading, runId);
    const { actor } = reading;
    const proposal = await findProposal(reading, runId);
    const run = await findSolvedRun(reading, runId);
    const lastDay = addDays(run.figures.start, run.figures.days - 1);
    const unsigned = record.status === "submitted" || (record.status === "draft" && may(actor.roles, "plan.submit"));
    const signers = unsigned && (await loadSigners(reading, proposal?.submitterId ?? actor.agent.id));
    const deciding = record.status === "submitted" && may(actor.roles, "plan.decide");
    const me = deciding && (await reading.tx.membership.findFirst({ where: { personId: actor.agent.id } }));
    const signsLast = me && proposal && isCompletedBy(proposal, me.signsFor);
    return {
      ...record,
      lastSignature: signsLast ? { adoptionConcern: await adoptionConcern(reading, run) } : null,
      endedOn: lastDay < todayFor(actor) ? lastDay : null,
      noSigner: signers && signers.joined === 0 ? { invited: signers.invited > 0 } : null,
      submittedByMe: proposal?.submitterId === actor.agent.id,
      signedByMe: proposal !== null && isSignedBy(proposal, actor.agent.id),
      adoptionConcern: record.status === "approved" ? await adoptionConcern(reading, run) : null,
      meanings: MEANINGS,
      confirmWith: await howToConfirm(reading, actor),
    };
  },
);
