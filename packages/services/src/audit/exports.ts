import { dateIn, Refusal } from "@surgeplan/domain";
import { type CsvValue, writeCsv } from "@surgeplan/formats";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import type { Download } from "../access/download.ts";
import { inChange, inTransaction } from "../access/transaction.ts";
import { defineSteps } from "../access/use-case.ts";
import { bundleLines } from "./bundle.ts";
import { sealLog } from "./checkpoints.ts";
import { fhirEntries } from "./fhir.ts";
import { type AuditEntry, type Filter, filterSchema, findEvents } from "./list-events.ts";

const BATCH = 1000;
const CSV_HEADER = "number,time,actor_id,actor,kind,object_type,object_id,object,before,after,hash".split(",");

/** Records the export before any of it leaves, and returns the file's name. */
async function recordExport(
  { platform, healthSystem, agent }: Actor,
  ending: string,
  filter?: Filter,
): Promise<string> {
  const name = `${healthSystem.slug}-${dateIn(healthSystem.timeZone, platform.now())}-${ending}`;
  await inChange(platform, healthSystem.id, agent, async ({ record }) =>
    record({ kind: "audit.exported", object: { id: ending, name }, after: filter }),
  );
  return name;
}

async function* matchingEvents({ platform, healthSystem }: Actor, filter: Filter): AsyncGenerator<AuditEntry[]> {
  const paging = { timeZone: healthSystem.timeZone, limit: BATCH };
  let before: number | undefined;
  do {
    const page = { ...filter, before };
    const entries = await inTransaction(platform, healthSystem.id, (reading) => findEvents(reading, page, paging));
    if (entries.length > 0) yield entries;
    before = entries[BATCH - 1]?.number;
  } while (before);
}

function csvRow({ number, at, actorId, actorName, kind, object, before, after, hash }: AuditEntry): CsvValue[] {
  const facts = [before, after].map((value) => (value === null ? "" : JSON.stringify(value)));
  return [number, at, actorId, actorName, kind, object.type, object.id, object.name, ...facts, hash];
}

async function* csv(actor: Actor, filter: Filter): AsyncGenerator<string> {
  yield writeCsv([CSV_HEADER], { mark: true });
  for await (const entries of matchingEvents(actor, filter)) yield writeCsv(entries.map(csvRow));
}

async function* fhir(actor: Actor, filter: Filter): AsyncGenerator<string> {
  yield `{"resourceType":"Bundle","type":"collection","timestamp":"${actor.platform.now().toISOString()}"`;
  // FHIR allows no empty array.
  let begun = false;
  for await (const entries of matchingEvents(actor, filter)) {
    const lines = entries
      .flatMap((entry) => fhirEntries(entry, actor.healthSystem))
      .map((item) => JSON.stringify(item));
    yield `${begun ? "," : ',"entry":['}\n${lines.join(",\n")}`;
    begun = true;
  }
  yield begun ? "\n]}\n" : "}\n";
}

async function* bundle({ platform, healthSystem }: Actor): AsyncGenerator<string> {
  for await (const lines of bundleLines(platform, healthSystem)) yield lines.map((line) => `${line}\n`).join("");
}

export const exportCsv = defineSteps(
  { permission: "audit.export", input: filterSchema },
  async (actor, filter): Promise<Download> => ({
    name: await recordExport(actor, "audit.csv", filter),
    type: "text/csv; charset=utf-8",
    body: csv(actor, filter),
  }),
);

export const exportFhir = defineSteps(
  { permission: "audit.export", input: filterSchema },
  async (actor, filter): Promise<Download> => ({
    name: await recordExport(actor, "audit.fhir.json", filter),
    type: "application/fhir+json",
    body: fhir(actor, filter),
  }),
);

export const exportBundle = defineSteps(
  { permission: "audit.export", input: z.object({}) },
  async (actor): Promise<Download> => ({
    name: await recordExport(actor, "audit.jsonl"),
    type: "application/jsonl",
    body: bundle(actor),
  }),
);

export const exportCheckpoint = defineSteps(
  { permission: "audit.export", input: z.object({}) },
  async (actor): Promise<Download> => {
    const name = await recordExport(actor, "checkpoint.txt");
    const { note } = await sealLog(actor.platform, actor.healthSystem);
    if (!note)
      throw new Refusal("conflict", "The log was tampered with, so it cannot be signed. Verify it to see where.");
    return { name, type: "text/plain; charset=utf-8", body: note };
  },
);
