import { randomUUID } from "node:crypto";
import { BadInput, nameSchema, Refusal } from "@surgeplan/domain";
import { canonicalJson, sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import type { Change, Reading } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { unitKey } from "../data/compare-units.ts";
import { latestData, loadDates, loadUnits } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { requestAnalysis } from "../jobs/analyses.ts";
import { authorityInput, findAuthority } from "./find-authority.ts";
import { previewJob } from "./preview-job.ts";
import { assertStatus, holdAuthority } from "./submit-authority.ts";
import { type Terms, termsSchema } from "./terms.ts";
import { widenings } from "./widenings.ts";

const draftSchema = groupInput.extend({ name: nameSchema, terms: termsSchema, amendsId: z.uuid().optional() });

async function assertWorkable(reading: Reading, groupId: string, { barredUnits, rules }: Terms): Promise<void> {
  const data = await latestData(reading, groupId);
  const units = await loadUnits(reading, data);
  if (!(await loadDates(reading, data))) {
    throw new BadInput("This patient group has no admissions or census yet. Import its history first.");
  }
  if (units.length === 0) throw new BadInput("This patient group has no units yet. Add them first.");
  const listed = new Set(units.map(unitKey));
  const unlisted = barredUnits.find((unit) => !listed.has(unitKey(unit)));
  if (unlisted) throw new BadInput(`"${unlisted.hospital}" has no unit "${unlisted.unit}".`);
  const hospitals = new Set(units.map(({ hospital }) => hospital));
  for (const { from, to } of rules.transfers?.routes ?? []) {
    const unknown = [from, to].find((code) => !hospitals.has(code));
    if (unknown) throw new BadInput(`A route names "${unknown}", which has no units in this patient group.`);
    if (from === to) throw new BadInput(`A route leads from "${from}" to itself.`);
  }
}

async function draft(
  change: Change & { actor: Actor },
  { groupId, name, terms, amendsId }: z.output<typeof draftSchema>,
): Promise<{ authorityId: string }> {
  const { tx, healthSystemId, agent, platform, record } = change;
  await findGroup(change, groupId);
  const today = todayFor(change.actor);
  if (amendsId && (await findAuthority(change, amendsId)).patientGroupId !== groupId) {
    throw new BadInput("The authority to amend is another patient group's.");
  }
  if (terms.lastDate < today) throw new BadInput("The last day has passed.");
  await assertWorkable(change, groupId, terms);

  const id = randomUUID();
  const text = canonicalJson(terms);
  const termsHash = sha256(text);
  const drafted = { status: "draft", draftedBy: agent.name, draftedAt: platform.now() } as const;
  await tx.authority.create({
    data: { healthSystemId, id, patientGroupId: groupId, name, terms: text, termsHash, amendsId, ...drafted },
  });
  record({ kind: "authority.drafted", object: { id, name }, after: { groupId, amendsId, terms, termsHash } });
  await requestAnalysis(change, previewJob, groupId, { authorityId: id, date: today });
  return { authorityId: id };
}

/** Terms are never edited: a change is a new draft. */
export const draftAuthority = defineChange({ permission: "plan.run", input: draftSchema }, draft);

/** For a draft whose preview failed or was stopped, or whose data has moved on. A signer's is never replaced. */
export const previewAuthority = defineChange(
  { permission: "plan.run", input: authorityInput },
  async (change, { authorityId }): Promise<void> => {
    const authority = await holdAuthority(change, authorityId);
    assertStatus(authority, "draft", "previewed");
    await requestAnalysis(change, previewJob, authority.patientGroupId, { authorityId, date: todayFor(change.actor) });
  },
);

/** Drafts one of the amendments that the advice says would help. */
export const draftWiderAuthority = defineChange(
  { permission: "plan.run", input: authorityInput.extend({ limit: z.enum(["units", "transfers"]) }) },
  async (change, { authorityId, limit }): Promise<{ authorityId: string }> => {
    const { patientGroupId: groupId, name, terms } = await findAuthority(change, authorityId);
    const widening = widenings(terms).find((one) => one.limit === limit);
    if (!widening) throw new Refusal("conflict", `This authority does not limit ${limit}.`);
    const amended = `${name.slice(0, 100)}, more ${limit}`;
    return draft(change, { groupId, name: amended, terms: widening.terms, amendsId: authorityId });
  },
);
