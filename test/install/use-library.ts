import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { shellIn } from "./shell.ts";

const ROOT = resolve(import.meta.dirname, "../..");

/** Types that had all become `any` would let the example pass, but not this. */
const MISUSE = `import { planScenario, solve } from "surgeplan";
// @ts-expect-error
await planScenario({ data: { counts: [], units: [] }, settings: { demand: { from: "forecast" }, days: "ten" } });
// @ts-expect-error
const cost: string = (await solve({ start: "2026-01-05", days: 1, hospitals: [] })).cost;
`;

/** Compiles the example strictly in a folder that has Surgeplan installed, and runs it on the machine's own Node. */
export function useLibrary(folder) {
  cpSync(join(ROOT, "examples"), folder, { recursive: true });
  writeFileSync(join(folder, "misuse.mts"), MISUSE);
  const shell = shellIn(folder);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  shell.run("node", tsc, "--strict", "--module", "nodenext", "plan.mts", "misuse.mts");
  const printed = shell.run("node", "plan.mjs");
  assert.match(printed, /^A plan from 2026-01-12: cost [1-9]\d*, \d+ surge bed-days/m);
  assert.match(printed, /^ {2}1{14} {2}Alder, ICU 1$/m);
  assert.match(printed, /^The advice for 2026-01-12/m);
  return printed;
}
