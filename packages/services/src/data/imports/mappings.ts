import { isDeepStrictEqual } from "node:util";
import { toJsonColumn } from "@surgeplan/db";
import { sha256 } from "@surgeplan/ledger";
import type { Change, Reading } from "../../access/transaction.ts";
import { type FileReview, importSettingsSchema, type Mapping, sourceSchema } from "./review.ts";

const MOST_RECALLED = 100;

/** The most recently used first. */
export async function loadMappings({ tx }: Reading, groupId: string): Promise<Mapping[]> {
  const rows = await tx.importMapping.findMany({
    where: { patientGroupId: groupId },
    orderBy: { usedAt: "desc" },
    take: MOST_RECALLED,
  });
  return rows.map((row) => ({
    source: sourceSchema.parse(row.source),
    settings: importSettingsSchema.parse(row.settings),
  }));
}

export async function rememberMapping(
  { tx, healthSystemId, platform, record }: Change,
  groupId: string,
  file: { id: string; name: string },
  { source, settings: given, understanding }: FileReview,
): Promise<void> {
  const id = { healthSystemId, patientGroupId: groupId, key: sha256(JSON.stringify(source)) };
  const settings = { ...given, options: understanding?.remember ?? {} };
  const values = { source, settings: toJsonColumn(settings), usedAt: platform.now() };
  const earlier = await tx.importMapping.findFirst({ where: id });
  await tx.importMapping.upsert({
    where: { healthSystemId_patientGroupId_key: id },
    create: { ...id, ...values },
    update: values,
  });
  if (!isDeepStrictEqual(earlier?.settings, values.settings))
    record({ kind: "mapping.remembered", object: file, after: settings });
}
