import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Fit, fitSchema } from "@surgeplan/forecasting";

const SOURCES: [RegExp, string][] = [
  [/flu/, "england-flu"],
  [/nhs|london|manchester/, "england-covid"],
  [/belgium|wallonia/, "belgium"],
  [/slovenia/, "slovenia"],
  [/france|brittany/, "france"],
];

/** From the folder that `packages/forecasting/scripts/fit.ts --held-out` writes: the fit that never saw this surge's source. */
export function fitWithout(surge: string, folder: string | undefined): Fit | undefined {
  if (!folder) return undefined;
  const source = SOURCES.find(([names]) => names.test(surge))?.[1];
  if (!source) throw new Error(`The source of ${surge} is not known`);
  return fitSchema.parse(JSON.parse(readFileSync(join(folder, `${source}.json`), "utf8")));
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
