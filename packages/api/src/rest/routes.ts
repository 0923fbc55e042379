import { BadInput, isoDateSchema, LIMITS } from "@surgeplan/domain";
import type { Actor } from "@surgeplan/services";
import {
  enteredCountsSchema,
  getGroupData,
  getImportOutcome,
  importKindSchema,
  listPatientGroups,
  pushCounts,
  pushFile,
  type SavedData,
} from "@surgeplan/services/data";
import { adoptedPlanSchema, getAdoptedPlan } from "@surgeplan/services/feeds";
import { watchJob } from "@surgeplan/services/jobs";
import { z } from "zod";
import { ADVICE_ROUTES } from "./advice-routes.ts";
import { BASE_PATH, defineRoute, inGroup, type Route, readBytes, readJson } from "./route.ts";

const groupSchema = z.object({ id: z.uuid(), name: z.string() });
const countsBody = z.strictObject({ counts: enteredCountsSchema });

const savedSchema = z.object({
  dataVersion: z.int().describe("The patient group's latest data version."),
  changed: z.boolean().describe("False if everything was stored already, so that no version was made."),
  added: z.int().describe("Hospital-days that are new."),
  corrected: z.int().describe("Hospital-days on which a figure changed."),
  warnings: z.array(z.string()),
});

const importSchema = z.object({
  id: z.uuid(),
  status: z.enum(["waiting", "done", "failed"]),
  failure: z.string().nullable().describe("Why nothing was stored."),
  result: savedSchema.nullable(),
});

const IMPORT_STATUS = { done: 200, waiting: 202, failed: 422 } as const;
const IMPORT_STATUSES = {
  200: "The file has been imported.",
  202: "The file is still being read. Ask again at the address in the Location header.",
  422: "The file was refused, and nothing of it is kept.",
};

function toSaved({ version, changed, summary }: SavedData): z.input<typeof savedSchema> {
  return { dataVersion: version, changed, ...summary };
}

async function importAnswer(
  actor: Actor,
  jobId: string,
): Promise<{ body: z.input<typeof importSchema>; status: number; headers: Record<string, string> }> {
  const { id, failure, saved } = await getImportOutcome(actor, { jobId });
  const status = failure ? "failed" : saved ? "done" : "waiting";
  return {
    body: { id, status, failure, result: saved && toSaved(saved) },
    status: IMPORT_STATUS[status],
    headers: { location: `${BASE_PATH}/imports/${id}` },
  };
}

export const ROUTES: readonly Route[] = [
  defineRoute(
    {
      id: "listPatientGroups",
      method: "GET",
      path: "/patient-groups",
      does: "list the patient groups",
      description: "The patient groups of the key's health system.",
      permission: listPatientGroups.permission,
      parameters: z.strictObject({}),
      reply: z.object({ patientGroups: z.array(groupSchema) }),
      statuses: { 200: "The patient groups, oldest first." },
    },
    async (actor) => ({ body: { patientGroups: await listPatientGroups(actor) } }),
  ),

  defineRoute(
    {
      id: "getPatientGroup",
      method: "GET",
      path: "/patient-groups/{groupId}",
      does: "see how far the data goes",
      description: "Which days are stored, and the codes of the health system's hospitals.",
      permission: getGroupData.permission,
      parameters: inGroup,
      reply: groupSchema.extend({
        dataVersion: z.int(),
        dates: z.object({ first: isoDateSchema, last: isoDateSchema }).nullable(),
        hospitals: z.array(z.object({ code: z.string(), name: z.string() })),
      }),
      statuses: { 200: "The patient group." },
    },
    async (actor, input) => {
      const { group, version, dates, hospitals } = await getGroupData(actor, input);
      return { body: { ...group, dataVersion: version, dates, hospitals } };
    },
  ),

  defineRoute(
    {
      id: "pushCounts",
      method: "POST",
      path: "/patient-groups/{groupId}/counts",
      does: "push counts",
      description:
        "Stores all of the counts or none. A figure that is left out leaves a stored one be. Sending the same counts again changes nothing.",
      permission: pushCounts.permission,
      parameters: inGroup,
      body: countsBody,
      reply: savedSchema,
      statuses: { 200: "The counts are stored." },
    },
    async (actor, { groupId }, request) => ({
      body: toSaved(await pushCounts(actor, { groupId, ...(await readJson(request, countsBody)) })),
    }),
  ),

  defineRoute(
    {
      id: "pushFile",
      method: "POST",
      path: "/patient-groups/{groupId}/imports",
      does: "push a file",
      description:
        "The body is the file itself. It is read as the last file with the same columns was read on the Data page. A file that leaves a doubt is refused, and so is a list of patients.",
      permission: pushFile.permission,
      parameters: inGroup.extend({
        name: pushFile.input.shape.name.describe("The file's name, for the record."),
        kind: importKindSchema.default("history").describe("What the file holds."),
        asOf: isoDateSchema.optional().describe("The day that the file describes, if no column says so."),
        wait: z.coerce.number().int().min(0).max(60).default(30).describe("Seconds to wait for the outcome."),
      }),
      body: "file",
      reply: importSchema,
      statuses: IMPORT_STATUSES,
    },
    async (actor, { wait, ...input }, request) => {
      if (request.headers.get("content-type")?.startsWith("multipart/"))
        throw new BadInput("Send the file itself as the body, not a form.");
      const { jobId } = await pushFile(actor, { ...input, bytes: await readBytes(request, LIMITS.uploadBytes) });
      const patience = AbortSignal.any([request.signal, AbortSignal.timeout(wait * 1000)]);
      for await (const { ended } of watchJob(async () => actor, jobId, patience)) if (ended) break;
      return importAnswer(actor, jobId);
    },
  ),

  defineRoute(
    {
      id: "getImport",
      method: "GET",
      path: "/imports/{importId}",
      does: "ask about an import",
      description: "How the import of a pushed file ended.",
      permission: getImportOutcome.permission,
      parameters: z.strictObject({ importId: z.uuid() }),
      reply: importSchema,
      statuses: IMPORT_STATUSES,
    },
    (actor, { importId }) => importAnswer(actor, importId),
  ),

  defineRoute(
    {
      id: "getAdoptedPlan",
      method: "GET",
      path: "/patient-groups/{groupId}/adopted-plan",
      does: "fetch the adopted plan",
      description: "The whole of the plan that is in force on a day. The answer is 404 if there is none.",
      permission: getAdoptedPlan.permission,
      parameters: inGroup.extend({
        date: isoDateSchema.optional().describe("Today in the health system's time zone, unless given."),
      }),
      reply: adoptedPlanSchema,
      statuses: { 200: "The plan in force." },
    },
    async (actor, input) => ({ body: await getAdoptedPlan(actor, input) }),
  ),

  ...ADVICE_ROUTES,
];
