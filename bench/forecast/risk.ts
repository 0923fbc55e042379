import { addDays } from "@surgeplan/domain";
import { backtest, type Forecast } from "@surgeplan/forecasting";
import { buildProblemFromForecast, stress } from "@surgeplan/planning";
import { followThresholdRule } from "@surgeplan/solver/score";
import { printHeader, printRow, referenceCounts, referenceUnits } from "./reference.ts";

const PLACES = [
  { name: "North London", file: "north-london", from: "2020-10-04", to: "2021-03-21" },
  { name: "Île-de-France", file: "ile-de-france-icu", from: "2020-06-07", to: "2021-02-14" },
];

/** Whether a simulated 5% is a real 5%: how often the reported census fell outside the simulated 5% to 95% range. */
export async function risk(): Promise<void> {
  printHeader(["Place", "Hospital-days", "Above the simulated 95% point", "Below the simulated 5% point"]);
  for (const { name, file, from, to } of PLACES) {
    const [counts, units] = [await referenceCounts(`${file}.csv`), await referenceUnits(`${file}-units.csv`)];
    const reported = new Map(counts.map(({ hospital, date, census }) => [`${hospital} ${date}`, census]));
    const forecasts: Forecast[] = [];
    await backtest({ counts, settings: { from, to } }, { onForecast: (one) => forecasts.push(one) });
    let [days, above, below] = [0, 0, 0];
    for (const forecast of forecasts) {
      const { problem } = buildProblemFromForecast({ counts, units, forecast, caution: { level: "none" } });
      const { hospitals } = await stress({
        problem,
        plan: followThresholdRule(problem),
        forecast,
        settings: { runs: 400 },
      });
      for (const { id, low, high } of hospitals) {
        for (const [day, most] of high.entries()) {
          const census = reported.get(`${id} ${addDays(problem.start, day)}`) ?? null;
          if (census === null) continue;
          days++;
          above += Number(census > most);
          below += Number(census < (low[day] ?? 0));
        }
      }
    }
    printRow([name, days, ...[above, below].map((count) => `${((100 * count) / days).toFixed(1)}%`)]);
  }
}
