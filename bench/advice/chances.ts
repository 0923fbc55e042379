// `npm run bench advice chances [--held-out FOLDER]`: whether a stated chance of running out is the real one.
import { parseArgs } from "node:util";
import { meanOver } from "@surgeplan/forecasting/math";
import type { Advice } from "@surgeplan/planning";
import { adaptivePolicy } from "../../packages/planning/src/policies/adaptive.ts";
import { percent, printHeader, printRow } from "../forecast/reference.ts";
import { type Rehearsal, rehearse } from "./rehearsal.ts";
import { tuningSurges } from "./tuning-surges.ts";

/** Later days cannot be scored: the wards are drawn to hold the real peak, so no surge here outgrows them. */
const SCORED_DAYS = 3;
const BAND_EDGES = [0, 0.01, 0.03, 0.1, 0.25, 0.5, Number.POSITIVE_INFINITY];

interface Statement {
  chance: number;
  ranOut: boolean;
}

async function statementsOf({ request, follow }: Rehearsal): Promise<Statement[]> {
  const mornings: Advice[] = [];
  const { hospitals } = await follow(adaptivePolicy({ ...request, onAdvice: (advice) => mornings.push(advice) }));
  return mornings.slice(0, -SCORED_DAYS).flatMap((advice, day) =>
    hospitals.flatMap(({ id, census, usableBeds }) => {
      const outlook = advice.hospitals.find(({ hospital }) => hospital === id)?.outlook ?? [];
      return outlook.slice(0, SCORED_DAYS).map(({ chanceOfRunningOut }, ahead) => ({
        chance: chanceOfRunningOut,
        ranOut: (census[day + ahead] ?? 0) > (usableBeds[day + ahead] ?? 0),
      }));
    }),
  );
}

export async function scoreChances(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { "held-out": { type: "string" } } });
  const all: Statement[] = [];
  for (const surge of await tuningSurges())
    all.push(...(await statementsOf(await rehearse(surge, values["held-out"]))));
  printHeader(["Stated chance, on average", "Ran out", "Hospital-days"]);
  for (const band of Map.groupBy(
    all.sort((a, b) => a.chance - b.chance),
    ({ chance }) => BAND_EDGES.findIndex((edge) => chance < edge),
  ).values()) {
    const mean = (value: (one: Statement) => number): string => percent(meanOver(band.map(value), 0, band.length));
    printRow([mean(({ chance }) => chance), mean(({ ranOut }) => Number(ranOut)), band.length]);
  }
}
