import { type DailyCount, LIMITS, type ListedUnit, typedText } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import { defineChange, found } from "../access/use-case.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import { requestJob } from "../jobs/request-job.ts";
import { findGroup, groupInput } from "./patient-groups.ts";
import { saveDataVersion } from "./save-data-version.ts";

const holdsSchema = z.enum(["history", "units"]);

export interface ImportInput {
  holds: z.output<typeof holdsSchema>;
  file: { name: string; bytes: Uint8Array };
}

export interface ImportOutput {
  counts?: DailyCount[];
  units?: ListedUnit[];
  warnings: string[];
}

/** Files are read by the worker, so that a large one cannot stall other people's pages. */
export const importJob = defineJobKind({
  name: "import",
  title: "an import",
  lane: "quick",
  request: z.object({ uploadId: z.uuid(), holds: holdsSchema }),
  async prepare({ tx }, { request }): Promise<ImportInput> {
    const { name, bytes } = found(await tx.upload.findFirst({ where: { id: request.uploadId } }), "upload");
    return { holds: request.holds, file: { name, bytes } };
  },
  async store(change, { groupId, request: { uploadId } }, output: ImportOutput): Promise<object> {
    const upload = await change.tx.upload.findFirstOrThrow({
      where: { id: uploadId },
      select: { name: true, sha256: true },
    });
    const saved = await saveDataVersion(change, groupId, { source: { ...upload, uploadId }, ...output });
    if (!saved.changed) await change.tx.upload.deleteMany({ where: { id: uploadId } });
    return saved;
  },
  async discard({ tx }, { request }): Promise<void> {
    await tx.upload.deleteMany({ where: { id: request.uploadId } });
  },
});

export const importFile = defineChange(
  {
    permission: "data.change",
    input: groupInput.extend({
      holds: holdsSchema,
      name: typedText(255).min(1),
      bytes: z
        .instanceof(Uint8Array)
        .refine(({ length }) => length <= LIMITS.uploadBytes, `is over the limit of ${LIMITS.uploadBytes / 1e6} MB`),
    }),
  },
  async (change, { groupId, holds, name, bytes }): Promise<{ jobId: string }> => {
    await findGroup(change, groupId);
    const upload = await change.tx.upload.create({
      data: { healthSystemId: change.healthSystemId, patientGroupId: groupId, name, bytes, sha256: sha256(bytes) },
      select: { id: true, name: true, sha256: true },
    });
    change.record({ kind: "file.uploaded", object: upload, after: { sha256: upload.sha256, bytes: bytes.length } });
    return { jobId: await requestJob(change, importJob, groupId, { uploadId: upload.id, holds }) };
  },
);
