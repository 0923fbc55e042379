import { toDateColumn } from "@surgeplan/db";
import { formatDate, isoDateSchema, Refusal } from "@surgeplan/domain";
import { canonicalJson, sha256 } from "@surgeplan/ledger";
import type { Advice } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { type Change, type Reading, takeAdvisoryLock } from "../access/transaction.ts";
import { alertRisks } from "../alerts/causes.ts";
import { assertUnaltered, authorityInForce } from "../authorities/find-authority.ts";
import { defineJobKind, type JobFacts } from "../jobs/job-kind.ts";
import { requestAppraisal } from "./appraisal-job.ts";
import { type AdviceRequest, type FrozenInputs, freeze, gatherRequest } from "./inputs.ts";
import { currentAdvice, nameOfAdvice } from "./stored-advice.ts";

/** `turn` rises with each job of a patient group, in the order that they were asked for. */
export const adviceJobSchema = z.object({ date: isoDateSchema, turn: z.int(), dataVersion: z.int() });
type Job = JobFacts<z.output<typeof adviceJobSchema>>;

interface Basis {
  authorityId: string;
  inputs: FrozenInputs;
}

export function holdAdvice(reading: Reading, groupId: string): Promise<void> {
  return takeAdvisoryLock(reading, `advice/${groupId}`);
}

async function prepare(reading: Reading, job: Job): Promise<{ basis: Basis; request: AdviceRequest }> {
  const { groupId, request: asked } = job;
  const authority = await authorityInForce(reading, groupId, asked.date);
  if (!authority) throw new Refusal("conflict", `No authority is in force on ${formatDate(asked.date)}.`);
  await assertUnaltered(reading, authority.id);
  const { request, dataVersion } = await gatherRequest(reading, groupId, authority.terms, asked.date);
  return { basis: { authorityId: authority.id, inputs: freeze(request, dataVersion) }, request };
}

/** Whatever changed since this job read its inputs asked for a later one. If that has finished first, it stands. */
async function isOvertaken({ tx }: Change, { groupId, request }: Job): Promise<boolean> {
  const later = { path: ["turn"], gt: request.turn };
  return (
    (await tx.job.count({ where: { patientGroupId: groupId, kind: "advice", status: "done", request: later } })) > 0
  );
}

async function store(change: Change, job: Job, output: { basis: Basis; advice: Advice }): Promise<object> {
  const { tx, healthSystemId, platform, record } = change;
  const { id, groupId } = job;
  const { date } = job.request;
  const { authorityId, inputs: frozen } = output.basis;
  await holdAdvice(change, groupId);
  const authority = await authorityInForce(change, groupId, date);
  if (authority?.id !== authorityId || (await isOvertaken(change, job))) return { issued: false };

  const inputs = canonicalJson(frozen);
  const advice = canonicalJson(output.advice);
  const hashes = { inputsHash: sha256(inputs), adviceHash: sha256(advice) };
  const current = await currentAdvice(change, groupId, date);
  if (current?.inputsHash === hashes.inputsHash && current.authorityId === authorityId) return { issued: false };

  const facts = { version: (current?.version ?? 0) + 1, authorityId, dataVersion: frozen.dataVersion, ...hashes };
  const key = { healthSystemId, id, patientGroupId: groupId, date: toDateColumn(date) };
  await tx.advice.create({ data: { ...key, ...facts, inputs, advice, issuedAt: platform.now() } });
  record({
    kind: "advice.issued",
    object: { id, name: nameOfAdvice(date, facts.version) },
    after: { groupId, date, termsHash: authority.termsHash, ...facts },
  });
  await alertRisks(change, groupId, output.advice);
  await requestAppraisal(change, groupId, id);
  return { issued: true };
}

export const adviceJob = defineJobKind({
  name: "advice",
  title: "the morning's advice",
  lane: "quick",
  essential: true,
  request: adviceJobSchema,
  prepare,
  store,
});
