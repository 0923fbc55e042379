import { BadInput } from "@surgeplan/domain";
import type { RecordFormat } from "../source/record-formats.ts";
import { RECORD_LIMITS, type RecordFile, textOf } from "./record-file.ts";

export type RecordKind = "messages" | "resources";

/** Few real records are shorter, so smaller files are not worth counting ahead. */
const SHORT_RECORD_BYTES = 200;

export function tooManyRecords(fileName: string, kind: RecordKind): BadInput {
  const limit = `${RECORD_LIMITS[kind] / 1e6} million ${kind}`;
  return new BadInput(`${fileName}: the records are over the limit of ${limit}. Read fewer months at a time`);
}

/**
 * Counts where records begin, which is far quicker than parsing them. It may count too few, as in a Bundle or across
 * the edge of a chunk, so the readers count as well.
 */
export async function refuseTooMany(
  name: string,
  format: RecordFormat,
  files: RecordFile[],
  encoding?: string,
): Promise<void> {
  const kind: RecordKind = format === "fhir" ? "resources" : "messages";
  const opening = format === "fhir" ? '\n{"' : "MSH|^~";
  if (files.reduce((bytes, { size }) => bytes + size, 0) <= RECORD_LIMITS[kind] * SHORT_RECORD_BYTES) return;
  let records = 0;
  for (const file of files) {
    for await (const chunk of (await textOf(file, encoding)).chunks()) {
      for (let at = chunk.indexOf(opening); at >= 0; at = chunk.indexOf(opening, at + 1)) records++;
      if (records > RECORD_LIMITS[kind]) throw tooManyRecords(name, kind);
    }
  }
}
