import type { DailyCount, Decisions } from "@surgeplan/domain";
import { forecast, type ModelName, syntheticRegion } from "@surgeplan/forecasting";
import { times } from "@surgeplan/forecasting/math";
import { buildProblem, buildProblemFromForecast, stress } from "@surgeplan/planning";
import { followThresholdRule } from "@surgeplan/solver/score";
import { printHeader, printRow, referenceCounts, referenceUnits } from "./reference.ts";

const MODELS: ModelName[] = ["baseline", "combined", "pooled", "tide", "tide-per-hospital"];
const AS_OF = "2021-01-31";

async function timed<Result>(name: string, run: () => Promise<Result>): Promise<Result> {
  const began = performance.now();
  const result = await run();
  printRow([name, ((performance.now() - began) / 1000).toFixed(2)]);
  return result;
}

export async function speed(): Promise<void> {
  const [counts, units] = [await referenceCounts("north-london.csv"), await referenceUnits("north-london-units.csv")];
  printHeader(["North London, seven hospitals", "Seconds"]);
  for (const model of MODELS) {
    await timed(`21-day forecast, \`${model}\``, () => forecast({ counts, settings: { asOf: AS_OF, model } }));
  }

  const past = buildProblem({ counts, units, start: "2020-12-15", days: 63 }).problem;
  const pastPlan: Decisions = followThresholdRule(past);
  await timed("1,000 simulations of 63 days, arrivals as given", () => stress({ problem: past, plan: pastPlan }));
  const made = await forecast({ counts, settings: { asOf: "2020-12-31" } });
  const ahead = buildProblemFromForecast({ counts, units, forecast: made }).problem;
  const plan = followThresholdRule(ahead);
  await timed("1,000 simulations of 21 days, arrivals from a forecast", () =>
    stress({ problem: ahead, plan, forecast: made }),
  );
}

function syntheticCounts(hospitals: number, historyDays: number): DailyCount[] {
  const regions = times(Math.ceil(hospitals / 5), (seed) =>
    syntheticRegion({ seed, today: "2026-01-15", historyDays }).counts.map((count) => ({
      ...count,
      hospital: `${count.hospital}-${seed}`,
    })),
  ).flat();
  const ids = new Set([...new Set(regions.map(({ hospital }) => hospital))].slice(0, hospitals));
  return regions.filter(({ hospital }) => ids.has(hospital));
}

/** Targets: under 0.5 s for 8 hospitals, under 15 s for 200, and at most twice that with ten times the history. */
export async function scale(): Promise<void> {
  await forecast({ counts: syntheticCounts(2, 100) });
  printHeader(["21-day forecast of synthetic hospitals, once loaded", "Seconds"]);
  for (const hospitals of [8, 200]) {
    for (const days of [365, 3650]) {
      const counts = syntheticCounts(hospitals, days);
      const size = `${hospitals} hospitals, ${days} days`;
      await timed(`${size}, default`, () => forecast({ counts }));
      await timed(`${size}, \`baseline\``, () => forecast({ counts, settings: { model: "baseline" } }));
    }
  }
}
