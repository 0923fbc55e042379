// Fits the combined model's parameters to the public data in SURGEPLAN_REFERENCE_DIR.
//   node packages/forecasting/scripts/fit.ts                   rewrites the fit that ships
//   node packages/forecasting/scripts/fit.ts --held-out DIR    also writes DIR/SOURCE.json, fitted without SOURCE
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { fitSchema } from "../src/learned/fit-schema.ts";
import { fitChristmasDip } from "./christmas.ts";
import { poolsOf } from "./pools.ts";
import { materialOf, ORDINARY_WINTER, OTHER_WINTER, SOURCES, SYNTHETIC } from "./sources.ts";
import { type Pool, trainNetwork } from "./train.ts";

const SHIPPED = join(import.meta.dirname, "../src/learned/fit.json");

const folder = process.env.SURGEPLAN_REFERENCE_DIR ?? "";
const { values } = parseArgs({ options: { "held-out": { type: "string" } } });
const made = new Map<string, Pool[]>();

async function writeFit(path: string, leftOut?: string): Promise<void> {
  const sources = [...Object.keys(SOURCES), ...Object.keys(SYNTHETIC)].filter((name) => name !== leftOut);
  if (leftOut === ORDINARY_WINTER) sources.push(OTHER_WINTER);
  const winter = leftOut === ORDINARY_WINTER ? OTHER_WINTER : ORDINARY_WINTER;
  const christmasDip = fitChristmasDip(materialOf(winter, folder).systems);
  const pools = sources.flatMap((name) => {
    const key = `${name} ${winter}`;
    made.set(key, made.get(key) ?? poolsOf(materialOf(name, folder), christmasDip));
    return made.get(key) ?? [];
  });
  const fit = fitSchema.parse({ sources, christmasDip, network: await trainNetwork(pools, 1) });
  writeFileSync(path, `${JSON.stringify(fit)}\n`);
  console.log(`Wrote ${path}`);
}

if (!folder) {
  console.error("Set SURGEPLAN_REFERENCE_DIR to the folder of public data.");
  process.exit(2);
}
await writeFit(SHIPPED);
const heldOut = values["held-out"];
if (heldOut) {
  mkdirSync(heldOut, { recursive: true });
  for (const name of Object.keys(SOURCES)) await writeFit(join(heldOut, `${name}.json`), name);
}
