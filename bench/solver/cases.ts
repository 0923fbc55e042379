import { readFileSync } from "node:fs";
import { join } from "node:path";

export interface Case {
  name: string;
  path: string;
  /** The best cost and bound known before this engine. */
  known: { cost: number; lowerBound: number; frontier?: Record<string, number> };
}

/** The synthetic cases and, where the reference folder is given, those made from public data. */
export function loadCases(): Case[] {
  const reference = process.env.SURGEPLAN_REFERENCE_DIR;
  if (!reference) console.log("Cases from public data were skipped: SURGEPLAN_REFERENCE_DIR is not set.\n");
  const folder = reference ? join(reference, "cases/bench") : join(import.meta.dirname, "../cases");
  const expected: Record<string, Case["known"]> = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  return Object.entries(expected).map(([name, known]) => ({ name, path: join(folder, `${name}.json`), known }));
}
