import { randomUUID } from "node:crypto";
import { constants, gunzipSync } from "node:zlib";
import { isoDateSchema, LIMITS, Refusal, typedText } from "@surgeplan/domain";
import { refusePatientRecords } from "@surgeplan/formats";
import { sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import type { Change, Reading } from "../../access/transaction.ts";
import { defineChange, defineRead, found } from "../../access/use-case.ts";
import { type JobState, jobInput, stateOf } from "../../jobs/get-job.ts";
import { requestJob } from "../../jobs/request-job.ts";
import type { Platform } from "../../platform.ts";
import { findGroup, groupInput } from "../patient-groups.ts";
import { type SavedData, versionSummarySchema } from "../save-data-version.ts";
import { type ImportRequest, importJob, parseReview } from "./import-job.ts";
import { importKindSchema, importSettingsSchema, type Review, stayLengthsSchema } from "./review.ts";

const KEPT_MS = 24 * 3_600_000;
const MOST_WAITING = 20;

const draftInput = z.object({ draftId: z.uuid() });

const fileInput = groupInput.extend({
  name: typedText(255).min(1),
  bytes: z
    .instanceof(Uint8Array)
    .refine(({ length }) => length <= LIMITS.uploadBytes, `is over the limit of ${LIMITS.uploadBytes / 1e6} MB`),
  kind: importKindSchema.optional(),
  asOf: isoDateSchema.optional(),
  stayLengths: stayLengthsSchema.optional(),
});

export interface Draft {
  id: string;
  groupId: string;
  name: string;
  /** The job that made the review, or is making it. */
  job: JobState;
  review: Review | null;
}

export interface ImportOutcome extends Pick<JobState, "id" | "status" | "failure"> {
  saved: SavedData | null;
}

/** Removes every health system's files that nobody confirmed in a day. Row security picks the rows. */
export async function removeExpiredDrafts({ db }: Platform): Promise<void> {
  await db.shared((tx) => tx.$executeRaw`DELETE FROM import_draft`);
}

async function findDraft({ tx, platform }: Reading, id: string): Promise<Draft> {
  const { name, patientGroupId, jobId, review } = found(
    await tx.importDraft.findFirst({
      where: { id, expiresAt: { gt: platform.now() } },
      omit: { bytes: true, reviewed: true, stayLengths: true },
    }),
    "import",
  );
  const job = stateOf(await tx.job.findFirstOrThrow({ where: { id: jobId } }));
  return { id, groupId: patientGroupId, name, job, review: parseReview(review) };
}

/** Bulk exports often come as gzip. So little of it can expand to only a few megabytes. */
function unzippedStart(bytes: Uint8Array): Uint8Array | undefined {
  try {
    return gunzipSync(bytes.subarray(0, 4096), { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return undefined;
  }
}

async function receive(
  change: Change,
  { groupId, name, bytes, kind, asOf, stayLengths }: z.output<typeof fileInput>,
  step: ImportRequest["step"],
): Promise<{ draftId: string; jobId: string }> {
  const { tx, healthSystemId, platform, agent, record } = change;
  await findGroup(change, groupId);
  refusePatientRecords({ name, bytes: unzippedStart(bytes) ?? bytes });
  const waiting = await tx.importDraft.count({ where: { patientGroupId: groupId, expiresAt: { gt: platform.now() } } });
  if (waiting >= MOST_WAITING) {
    const message = `${MOST_WAITING} files are waiting already, which is the limit. Confirm or discard some.`;
    throw new Refusal("too-many-requests", message);
  }
  const draftId = randomUUID();
  const settings = { kind, options: asOf ? { asOf } : {}, matches: [] };
  const jobId = await requestJob(change, importJob, groupId, { draftId, settings, step });
  const hash = sha256(bytes);
  // Not through the model, which would copy the bytes several times while other requests wait.
  await tx.$executeRaw`
    INSERT INTO import_draft
      (health_system_id, id, patient_group_id, name, bytes, sha256, stay_lengths, job_id, created_by, expires_at)
    VALUES (${healthSystemId}::uuid, ${draftId}::uuid, ${groupId}::uuid, ${name}, ${bytes}, ${hash},
      ${JSON.stringify(stayLengths ?? [])}::jsonb, ${jobId}::uuid, ${agent.name},
      to_timestamp(${(platform.now().getTime() + KEPT_MS) / 1000}::float8))`;
  record({ kind: "file.uploaded", object: { id: draftId, name }, after: { sha256: hash, bytes: bytes.length } });
  return { draftId, jobId };
}

/** The first step of an import. No data changes until it is confirmed. */
export const uploadFile = defineChange(
  { permission: "data.change", input: fileInput },
  (change, input): Promise<{ draftId: string; jobId: string }> => receive(change, input, "review"),
);

/** An import in one step, read as the last such file was. Anything in doubt refuses it. */
export const pushFile = defineChange(
  { permission: "data.change", input: fileInput },
  (change, { kind = "history", ...input }): Promise<{ jobId: string }> => receive(change, { ...input, kind }, "feed"),
);

export const getDraft = defineRead(
  { permission: "data.change", input: draftInput },
  (reading, { draftId }): Promise<Draft> => findDraft(reading, draftId),
);

export const listDrafts = defineRead(
  { permission: "data.change", input: groupInput },
  async (reading, { groupId }): Promise<{ id: string; name: string; createdBy: string }[]> => {
    await findGroup(reading, groupId);
    return reading.tx.importDraft.findMany({
      where: { patientGroupId: groupId, review: { not: null }, expiresAt: { gt: reading.platform.now() } },
      select: { id: true, name: true, createdBy: true },
      orderBy: { expiresAt: "desc" },
    });
  },
);

export const reviseDraft = defineChange(
  { permission: "data.change", input: draftInput.extend({ settings: importSettingsSchema }) },
  async (change, { draftId, settings }): Promise<{ jobId: string }> => {
    const { groupId } = await findDraft(change, draftId);
    return { jobId: await requestJob(change, importJob, groupId, { draftId, settings, step: "review" }) };
  },
);

/** `jobId` says which review the person saw. */
export const confirmDraft = defineChange(
  { permission: "data.change", input: draftInput.extend(jobInput.shape) },
  async (change, { draftId, jobId }): Promise<{ jobId: string }> => {
    const { groupId, job, review } = await findDraft(change, draftId);
    if (!review || job.id !== jobId)
      throw new Refusal("conflict", "This file has been read again since you saw it. Reload to see how.");
    if (review.obstacle) throw new Refusal("conflict", review.obstacle.message);
    const request: ImportRequest = { draftId, settings: review.settings, step: "confirm" };
    return { jobId: await requestJob(change, importJob, groupId, request) };
  },
);

export const discardDraft = defineChange(
  { permission: "data.change", input: draftInput },
  async (change, { draftId }): Promise<void> => {
    const { id, name } = await findDraft(change, draftId);
    await change.tx.importDraft.deleteMany({ where: { id } });
    change.record({ kind: "file.discarded", object: { id, name } });
  },
);

const savedSchema = z.object({ version: z.int(), changed: z.boolean(), summary: versionSummarySchema });

export const getImportOutcome = defineRead(
  { permission: "data.read", input: jobInput },
  async ({ tx }, { jobId }): Promise<ImportOutcome> => {
    const job = found(await tx.job.findFirst({ where: { id: jobId, kind: importJob.name } }), "import");
    const { id, status, failure, result } = job;
    return { id, status, failure, saved: savedSchema.safeParse(result).data ?? null };
  },
);
