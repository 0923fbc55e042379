import { parseInput } from "@surgeplan/domain";
import * as data from "@surgeplan/services/data";
import { z } from "zod";
import { mutation, procedure, query, router } from "../procedures.ts";
import { jsonText } from "../rest/json-text.ts";

const uploadSchema = data.uploadFile.input
  .pick({ groupId: true, kind: true })
  .extend({ file: z.file(), stayLengths: jsonText.pipe(data.stayLengthsSchema).optional() });

export const dataRouter = router({
  groups: query(data.listPatientGroups),
  createGroup: mutation(data.createPatientGroup),
  get: query(data.getGroupData),
  recentCounts: query(data.getRecentCounts),
  dayCounts: query(data.getDayCounts),
  typeCounts: mutation(data.typeCounts),
  saveUnits: mutation(data.saveUnits),
  saveHospitals: mutation(data.saveHospitals),
  supplements: query(data.getSupplements),
  removeSupplement: mutation(data.removeSupplement),
  versions: query(data.listVersions),
  version: query(data.getVersion),
  restoreVersion: mutation(data.restoreVersion),
  upload: procedure
    .meta({ permission: data.uploadFile.permission })
    .input(z.instanceof(FormData))
    .mutation(async ({ ctx, input }) => {
      const actor = await ctx.actor();
      const { file, ...fields } = parseInput(uploadSchema, Object.fromEntries(input), "Not accepted");
      return data.uploadFile(actor, { ...fields, name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    }),
  drafts: query(data.listDrafts),
  draft: query(data.getDraft),
  reviseDraft: mutation(data.reviseDraft),
  confirmDraft: mutation(data.confirmDraft),
  discardDraft: mutation(data.discardDraft),
  importOutcome: query(data.getImportOutcome),
  archiveHospital: mutation(data.archiveHospital),
});
