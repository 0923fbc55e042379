import { BadInput } from "@surgeplan/domain";
import { byText, nameIn } from "./cells/words.ts";
import type { ReadOptions } from "./options.ts";
import { quoted } from "./wording.ts";

const keyOf = (hospital: string): string => nameIn(hospital).toLowerCase();

/** Gives a hospital's code under the option `codes`, or else its name as it is. */
export function coderFor({ codes = [] }: ReadOptions): (hospital: string) => string {
  const byName = new Map(codes.map(({ hospital, code }) => [keyOf(hospital), code]));
  return (hospital) => byName.get(keyOf(hospital)) ?? hospital;
}

/** The names under the option `codes` that are none of these hospitals'. */
export function unmatchedCodes(hospitals: readonly string[], { codes = [] }: ReadOptions): string[] {
  const present = new Set(hospitals.map(keyOf));
  return codes.map(({ hospital }) => hospital).filter((hospital) => !present.has(keyOf(hospital)));
}

/** Two hospitals' stays can be counted as one's, but their counts would overwrite each other. */
export function recoded<Row extends { hospital: string }>(fileName: string, rows: Row[], options: ReadOptions): Row[] {
  if (!options.codes) return rows;
  const codeOf = coderFor(options);
  for (const [code, [one, other]] of Map.groupBy(new Set(rows.map(({ hospital }) => hospital)), codeOf)) {
    if (one && other)
      throw new BadInput(`${fileName}: ${quoted(one)} and ${quoted(other)} cannot both be ${quoted(code)}`);
  }
  return rows.map((row) => ({ ...row, hospital: codeOf(row.hospital) })).sort((a, b) => byText(a.hospital, b.hospital));
}
