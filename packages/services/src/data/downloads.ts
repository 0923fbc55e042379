import { addDays, dateIn } from "@surgeplan/domain";
import { fileKindSchema, template, writeCsv, writeHistory, writeUnitList } from "@surgeplan/formats";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import type { Download } from "../access/download.ts";
import { type Change, inTransaction } from "../access/transaction.ts";
import { defineChange, defineRead, found } from "../access/use-case.ts";
import { type DataRef, loadCounts, loadDates, loadUnits } from "./load-data.ts";
import { findGroup } from "./patient-groups.ts";
import { findVersion, versionInput } from "./versions.ts";

const CSV = "text/csv; charset=utf-8";
const DAYS_A_PART = 60;

async function recordDownload(change: Change, data: DataRef, what: string): Promise<string> {
  await findVersion(change, data);
  const name = `${(await findGroup(change, data.groupId)).name} ${what} v${data.version}.csv`;
  change.record({ kind: "file.downloaded", object: { id: data.groupId, name }, after: { version: data.version } });
  return name;
}

/** In parts, so that years of counts never hold up other requests. A version cannot change in between. */
async function* countsCsv({ platform, healthSystem }: Actor, data: DataRef): AsyncGenerator<string> {
  yield writeHistory([], { mark: true });
  const dates = await inTransaction(platform, healthSystem.id, (reading) => loadDates(reading, data));
  if (!dates) return;
  for (let from = dates.first; from <= dates.last; from = addDays(from, DAYS_A_PART)) {
    const until = addDays(from, DAYS_A_PART - 1);
    const counts = await inTransaction(platform, healthSystem.id, (reading) => loadCounts(reading, data, from, until));
    if (counts.length > 0) yield writeCsv(counts.map((c) => [c.date, c.hospital, c.admissions, c.census]));
  }
}

export const downloadCounts = defineChange(
  { permission: "data.read", input: versionInput },
  async (change, data): Promise<Download> => ({
    name: await recordDownload(change, data, "counts"),
    type: CSV,
    body: countsCsv(change.actor, data),
  }),
);

export const downloadUnits = defineChange(
  { permission: "data.read", input: versionInput },
  async (change, data): Promise<Download> => {
    const name = await recordDownload(change, data, "units");
    return { name, type: CSV, body: writeUnitList(await loadUnits(change, data), { mark: true }) };
  },
);

/** The file that made a version, byte for byte. */
export const downloadSource = defineChange(
  { permission: "data.read", input: versionInput },
  async (change, data): Promise<Download> => {
    const id = found((await findVersion(change, data)).uploadId, "source file");
    const { name, bytes, sha256 } = await change.tx.upload.findFirstOrThrow({ where: { id } });
    change.record({ kind: "file.downloaded", object: { id, name }, after: { version: data.version, sha256 } });
    return { name, type: "application/octet-stream", body: bytes };
  },
);

export const downloadTemplate = defineRead(
  { permission: "data.read", input: z.object({ kind: fileKindSchema }) },
  async ({ actor, platform }, { kind }): Promise<Download> => {
    const { name, text } = template(kind, dateIn(actor.healthSystem.timeZone, platform.now()));
    return { name, type: CSV, body: text };
  },
);
