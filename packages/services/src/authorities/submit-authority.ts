import { Refusal, typedText } from "@surgeplan/domain";
import type { Change, Reading } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { latestData, loadUnits } from "../data/load-data.ts";
import { loadApprovalRule } from "../health-systems/rules.ts";
import { requestStop } from "../jobs/stop-job.ts";
import { holdAdoptions } from "../proposals/make-way.ts";
import { type Named, SIGNERS, tell } from "../proposals/notify.ts";
import { authorityInput, findAuthority, type StoredAuthority } from "./find-authority.ts";
import { loadPreview, previewsOf } from "./get-authority.ts";
import { recordAuthorityStep } from "./record-step.ts";

export const authorityStepInput = authorityInput.extend({ reason: typedText(2000).optional() });

export function authorityNamed({ id, name }: StoredAuthority): Named {
  return { name, page: `advice/${id}` };
}

/** Reads it under its patient group's adoption lock, so that its status holds until this change ends. */
export async function holdAuthority(change: Change, id: string): Promise<StoredAuthority> {
  await holdAdoptions(change, (await findAuthority(change, id)).patientGroupId);
  return findAuthority(change, id);
}

export function assertStatus({ status }: StoredAuthority, needed: "draft" | "submitted", step: string): void {
  if (status === needed) return;
  const worded = (one: string): string => (one === "draft" ? "a draft" : one);
  throw new Refusal("conflict", `This authority is ${worded(status)}. It must be ${worded(needed)} to be ${step}.`);
}

/** Every hospital that the terms let the advice send patients to. */
async function possibleReceivers(reading: Reading, { terms, patientGroupId }: StoredAuthority): Promise<string[]> {
  const { transfers } = terms.rules;
  if (!transfers || transfers.maxTotal === 0) return [];
  const units = await loadUnits(reading, await latestData(reading, patientGroupId));
  return [...new Set(transfers.routes?.map(({ to }) => to) ?? units.map(({ hospital }) => hospital))].sort();
}

/** The rule is fixed at submission, so loosening it later cannot ease an authority through. */
export const submitAuthority = defineChange(
  { permission: "plan.submit", input: authorityStepInput },
  async (change, { authorityId, reason }): Promise<void> => {
    const authority = await holdAuthority(change, authorityId);
    assertStatus(authority, "draft", "submitted");
    const { latest, unfinished } = await loadPreview(change, authority);
    if (!latest || unfinished?.ended === false) {
      throw new Refusal("conflict", "A signer must see what to expect, and that has not been worked out.");
    }
    const { approvers, receiversApprove } = await loadApprovalRule(change);
    const needed = {
      approversNeeded: approvers,
      hospitalsNeeded: receiversApprove ? await possibleReceivers(change, authority) : [],
    };
    await change.tx.authority.updateMany({
      where: { id: authorityId },
      data: { submitterId: change.agent.id, ...needed },
    });
    await recordAuthorityStep(change, authority, { step: "submitted", to: "submitted", reason, facts: needed });
    const news = { subject: "For your approval", did: "submitted the authority", note: reason };
    await tell(change, SIGNERS, authorityNamed(authority), news);
  },
);

export const withdrawAuthority = defineChange(
  { permission: "plan.submit", input: authorityStepInput },
  async (change, { authorityId, reason }): Promise<void> => {
    const authority = await holdAuthority(change, authorityId);
    assertStatus(authority, "submitted", "withdrawn");
    await recordAuthorityStep(change, authority, { step: "withdrawn", to: "withdrawn", reason });
    await tell(change, SIGNERS, authorityNamed(authority), { subject: "Withdrawn", did: "withdrew", note: reason });
  },
);

/** A draft that is not wanted is withdrawn before anyone is asked to sign. It leaves the lists, and stays on record. */
export const discardAuthority = defineChange(
  { permission: "plan.run", input: authorityInput },
  async (change, { authorityId }): Promise<void> => {
    const authority = await holdAuthority(change, authorityId);
    assertStatus(authority, "draft", "discarded");
    await recordAuthorityStep(change, authority, {
      step: "withdrawn",
      to: "withdrawn",
      reason: "Discarded as a draft.",
    });
    const unfinished = { ...previewsOf(authority), endedAt: null };
    for (const { id } of await change.tx.job.findMany({ where: unfinished, select: { id: true } })) {
      await requestStop(change, id);
    }
  },
);
