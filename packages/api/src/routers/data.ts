import { parseInput } from "@surgeplan/domain";
import { createPatientGroup, getGroupData, importFile, listPatientGroups } from "@surgeplan/services/data";
import { z } from "zod";
import { mutation, procedure, query, router } from "../procedures.ts";

const uploadSchema = importFile.input.pick({ groupId: true, holds: true }).extend({ file: z.file() });

export const dataRouter = router({
  groups: query(listPatientGroups),
  createGroup: mutation(createPatientGroup),
  get: query(getGroupData),
  import: procedure
    .meta({ permission: importFile.permission })
    .input(z.instanceof(FormData))
    .mutation(async ({ ctx, input }) => {
      const actor = await ctx.actor();
      const { file, ...fields } = parseInput(uploadSchema, Object.fromEntries(input), "Not accepted");
      return importFile(actor, { ...fields, name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    }),
});
