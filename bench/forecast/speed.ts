import type { Decisions } from "@surgeplan/domain";
import { forecast, type ModelName } from "@surgeplan/forecasting";
import { buildProblem, buildProblemFromForecast, stress } from "@surgeplan/planning";
import { followThresholdRule } from "@surgeplan/solver/score";
import { printHeader, printRow, referenceCounts, referenceUnits } from "./reference.ts";

const MODELS: ModelName[] = ["baseline", "pooled", "tide", "tide-per-hospital"];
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
