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

const REPEATS = 5;

/** The first run, and the median of `repeats` more. */
async function secondsOf(run: () => Promise<unknown>, repeats: number): Promise<string[]> {
  const seconds: number[] = [];
  for (let i = 0; i <= repeats; i++) {
    const began = performance.now();
    await run();
    seconds.push((performance.now() - began) / 1000);
  }
  const [first, ...later] = seconds;
  return [first, later.sort((a, b) => a - b)[Math.floor(repeats / 2)]].map((figure) => figure?.toFixed(2) ?? "–");
}

/** Targets: under 0.5 s for 8 hospitals, under 15 s for 200, and at most twice that with ten times the history. */
export async function scale(): Promise<void> {
  await forecast({ counts: syntheticCounts(2, 100) });
  printHeader(["21-day forecast of synthetic hospitals, once loaded", "First, s", `Median of ${REPEATS} more, s`]);
  for (const hospitals of [8, 200]) {
    for (const days of [365, 3650]) {
      const counts = syntheticCounts(hospitals, days);
      const size = `${hospitals} hospitals, ${days} days`;
      const repeats = hospitals === 8 ? REPEATS : 0;
      printRow([`${size}, default`, ...(await secondsOf(() => forecast({ counts }), repeats))]);
      const baseline = await secondsOf(() => forecast({ counts, settings: { model: "baseline" } }), repeats);
      printRow([`${size}, \`baseline\``, ...baseline]);
    }
  }
}
