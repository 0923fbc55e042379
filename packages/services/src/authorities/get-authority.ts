import type { Prisma, Row } from "@surgeplan/db";
import { hospitalNames, isoDateSchema, may, type NameOf } from "@surgeplan/domain";
import { z } from "zod";
import { todayFor } from "../access/clock.ts";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { type KnownHospital, loadHospitals } from "../data/hospitals.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { type Analysis, loadAnalysis } from "../jobs/analyses.ts";
import { loadSigners } from "../members/count-signers.ts";
import { daysInForce, type Proposal, type ProposalRecord, toStep } from "../proposals/get-proposal.ts";
import { awaits, isSignedBy, outstanding } from "../proposals/quorum.ts";
import { howToConfirm } from "../proposals/signing.ts";
import {
  authorityInForce,
  authorityInput,
  findAuthority,
  parseAuthority,
  type StoredAuthority,
  WITH_STEPS,
} from "./find-authority.ts";
import { type Preview, previewJob, previewSchema } from "./preview-job.ts";
import type { Terms } from "./terms.ts";

const MOST_LISTED = 100;

export const AUTHORITY_MEANINGS = {
  approved:
    "I have reviewed this method and its limits, and I authorise advice within them on each day that they cover.",
  rejected: "I have reviewed this method and its limits, and I reject them.",
  ended: "I take this authority out of force, from today.",
} as const;

/** An authority and its way to approval, as anyone would see it. */
export interface AuthorityRecord extends Pick<ProposalRecord, "hash" | "inForce" | "steps" | "awaiting"> {
  id: string;
  groupId: string;
  name: string;
  status: Row.AuthorityStatus;
  terms: Terms;
  draftedBy: string;
  draftedAt: string;
}

export interface Authority
  extends AuthorityRecord,
    Pick<Proposal, "submittedByMe" | "signedByMe" | "confirmWith" | "noSigner"> {
  meanings: typeof AUTHORITY_MEANINGS;
  amends: Pick<AuthorityRecord, "id" | "name" | "terms"> | null;
  preview: Analysis<Preview>;
  hospitals: KnownHospital[];
}

export function toAuthorityRecord(authority: StoredAuthority, nameOf: NameOf): AuthorityRecord {
  const { id, name, status, terms, draftedBy } = authority;
  const lacking = status === "submitted" ? outstanding(authority) : null;
  return {
    id,
    groupId: authority.patientGroupId,
    name,
    status,
    terms,
    hash: authority.termsHash,
    draftedBy,
    draftedAt: authority.draftedAt.toISOString(),
    inForce: daysInForce(authority),
    steps: authority.steps.map((step) => toStep(step, nameOf)),
    awaiting: lacking && { ...lacking, hospitals: lacking.hospitals.map(nameOf) },
  };
}

export function previewsOf({ id, patientGroupId }: StoredAuthority): Prisma.JobWhereInput {
  return { patientGroupId, kind: previewJob.name, request: { path: ["authorityId"], equals: id } };
}

export function loadPreview(reading: Reading, authority: StoredAuthority): Promise<Analysis<Preview>> {
  return loadAnalysis(reading, previewsOf(authority), previewSchema);
}

export const getAuthority = defineRead(
  { permission: "plan.read", input: authorityInput },
  async (reading, { authorityId }): Promise<Authority> => {
    const { agent, roles } = reading.actor;
    const authority = await findAuthority(reading, authorityId);
    const { status, amendsId, submitterId } = authority;
    const hospitals = await loadHospitals(reading);
    const amended = amendsId ? await findAuthority(reading, amendsId) : null;
    const unsigned = status === "submitted" || (status === "draft" && may(roles, "plan.submit"));
    const signers = unsigned && (await loadSigners(reading, submitterId ?? agent.id));
    return {
      ...toAuthorityRecord(authority, hospitalNames(hospitals)),
      hospitals,
      amends: amended && { id: amended.id, name: amended.name, terms: amended.terms },
      preview: await loadPreview(reading, authority),
      meanings: AUTHORITY_MEANINGS,
      submittedByMe: submitterId === agent.id,
      signedByMe: isSignedBy(authority, agent.id),
      noSigner: signers && signers.joined === 0 ? { invited: signers.invited > 0 } : null,
      confirmWith: await howToConfirm(reading, reading.actor),
    };
  },
);

export const hasAuthorityInForce = defineRead(
  { permission: "plan.read", input: groupInput.extend({ date: isoDateSchema.optional() }) },
  async (reading, { groupId, date = todayFor(reading.actor) }): Promise<boolean> => {
    await findGroup(reading, groupId);
    return (await authorityInForce(reading, groupId, date)) !== undefined;
  },
);

export interface ListedAuthority extends AuthorityRecord {
  awaitsMe: boolean;
}

/** Of every patient group, newest first, without the drafts that were discarded. */
export const listAuthorities = defineRead(
  { permission: "plan.read", input: z.undefined() },
  async (reading): Promise<ListedAuthority[]> => {
    const { tx, actor } = reading;
    const decides = actor.agent.type === "person" && may(actor.roles, "plan.decide");
    const me = decides ? await tx.membership.findFirst({ where: { personId: actor.agent.id } }) : null;
    const nameOf = hospitalNames(await loadHospitals(reading));
    const rows = await tx.authority.findMany({
      where: { NOT: { status: "withdrawn", submitterId: null } },
      include: WITH_STEPS,
      orderBy: { draftedAt: "desc" },
      take: MOST_LISTED,
    });
    return rows.map(parseAuthority).map((authority) => ({
      ...toAuthorityRecord(authority, nameOf),
      awaitsMe: me !== null && awaits(authority, me),
    }));
  },
);
