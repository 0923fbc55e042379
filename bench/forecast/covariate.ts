import type { Covariate } from "@surgeplan/domain";
import { backtest } from "@surgeplan/forecasting";
import { printHeader, printRow, referenceCounts } from "./reference.ts";

/** Whether the census of all wards helps TiDE to forecast the same hospitals' intensive care. */
export async function covariate(): Promise<void> {
  const counts = await referenceCounts("../cases/surges/slovenia-icu/history.csv");
  const ids = new Set(counts.map(({ hospital }) => hospital));
  const wards = (await referenceCounts("slovenia.csv")).filter(({ hospital }) => ids.has(hospital));
  const covariates: Covariate[] = [...Map.groupBy(wards, ({ hospital }) => hospital)].map(([hospital, days]) => ({
    name: "Census of all wards",
    hospital,
    points: days.flatMap(({ date, census }) => (census === null ? [] : { date, value: census, published: date })),
  }));
  const settings = { from: "2021-10-03", to: "2021-12-12", every: 2, model: "tide" as const };
  printHeader(["TiDE on Slovenia's intensive care", "Admissions WIS ÷ no change", "Census WIS ÷ no change"]);
  for (const given of [[], covariates]) {
    const { scores, baseline } = await backtest({ counts, settings, covariates: given });
    const ratios = scores.map(({ overall }, i) => (overall.wis / (baseline[i]?.overall.wis ?? Number.NaN)).toFixed(2));
    printRow([given.length > 0 ? "With the census of all wards" : "Alone", ...ratios]);
  }
}
