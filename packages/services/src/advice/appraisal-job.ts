import { fromDateColumn, toJsonColumn } from "@surgeplan/db";
import { isoDateSchema, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Change, Reading } from "../access/transaction.ts";
import { findAuthority } from "../authorities/find-authority.ts";
import { widenings } from "../authorities/widenings.ts";
import { defineJobKind, type JobFacts } from "../jobs/job-kind.ts";
import { requestJob } from "../jobs/request-job.ts";
import { type AdviceRequest, gatherRequest } from "./inputs.ts";
import { loadScoredDays, type ScoredDays, tallySchema } from "./scorecard.ts";
import { toIssuedAdvice } from "./stored-advice.ts";

/** With fewer patient-days without a bed to expect, wider limits are not tried. */
const WORTH_WIDENING = 1;

const requestSchema = z.object({ adviceId: z.uuid() });
const expectedSchema = z.object({ cost: z.number(), patientDaysWithoutBed: z.number() });

export const appraisalSchema = requestSchema.extend({
  authorityId: z.uuid(),
  expected: expectedSchema,
  /** What the same morning would expect under each wider limit. */
  wider: z.array(z.object({ limit: z.enum(["units", "transfers"]), expected: expectedSchema })),
  scorecard: z
    .object({ start: isoDateSchema, days: z.int(), happened: tallySchema, marginRule: tallySchema })
    .nullable(),
});
export type Appraisal = z.output<typeof appraisalSchema>;

interface AppraisalInput extends Pick<Appraisal, "adviceId" | "authorityId" | "expected"> {
  request: AdviceRequest;
  wider: (Pick<AdviceRequest, "settings"> & Pick<Appraisal["wider"][number], "limit">)[];
  scored: ScoredDays | undefined;
}

async function prepare(reading: Reading, job: JobFacts<{ adviceId: string }>): Promise<AppraisalInput> {
  const { groupId } = job;
  const { adviceId } = job.request;
  const row = await reading.tx.advice.findFirstOrThrow({ where: { id: adviceId }, omit: { inputs: true } });
  const { authorityId, expected } = toIssuedAdvice(row);
  const date = fromDateColumn(row.date);
  const { terms } = await findAuthority(reading, authorityId);
  const { request, settingsWithin } = await gatherRequest(reading, groupId, terms, date);
  const worthTrying = expected.patientDaysWithoutBed < WORTH_WIDENING ? [] : widenings(terms);
  const wider = worthTrying.map((widening) => ({ limit: widening.limit, settings: settingsWithin(widening.terms) }));
  const scored = await loadScoredDays(reading, groupId, terms.firstDate, date, request.counts);
  return { adviceId, authorityId, expected, request, wider, scored };
}

/** What can wait until the advice is out: what wider limits would buy, and the scorecard. */
export const appraisalJob = defineJobKind({
  name: "appraisal",
  title: "an appraisal of the advice",
  lane: "long",
  request: requestSchema,
  prepare,
  store: async (_change, _job, output: Appraisal) => output,
});

export async function requestAppraisal(change: Change, groupId: string, adviceId: string): Promise<void> {
  const where = { patientGroupId: groupId, kind: appraisalJob.name, status: "queued" } as const;
  const { count } = await change.tx.job.updateMany({ where, data: { request: toJsonColumn({ adviceId }) } });
  if (count > 0) return;
  try {
    await requestJob(change, appraisalJob, groupId, { adviceId });
  } catch (error) {
    // A queue that is full of solves must not hold up the advice.
    if (!(error instanceof Refusal)) throw error;
  }
}
