import { backtest, type OtherGroup } from "@surgeplan/forecasting";
import { censusOf } from "./census.ts";
import { fitFor, type Place } from "./places.ts";
import { printHeader, printRow, referenceCounts } from "./reference.ts";

const DAYS_AHEAD = [3, 7, 14];

async function errorsOf(place: Place, otherGroups: OtherGroup[], fits: string | undefined): Promise<number[]> {
  const { counts, from, to, every } = place;
  const fit = await fitFor(place, fits);
  const { scores } = await backtest({ counts, otherGroups, fit, settings: { from, to, every } });
  return DAYS_AHEAD.map((days) => censusOf(scores).byDaysAhead[days - 1]?.mae ?? Number.NaN);
}

/** Whether another patient group helps where it leads, and harms where it follows or has nothing to do with this one. */
export async function groups(fits: string | undefined): Promise<void> {
  const wards = await referenceCounts("slovenia.csv");
  const intensive = await referenceCounts("slovenia-icu.csv");
  const unrelated = await referenceCounts("belgium.csv");
  const period = { source: "slovenia", from: "2021-07-01", to: "2022-12-31", every: 6 };
  printHeader(["Census error with the other group ÷ without", ...DAYS_AHEAD.map((days) => `${days} days`)]);
  for (const [name, counts, others] of [
    ["Slovenia's intensive care", intensive, { "its wards": wards, "Belgium's wards": unrelated }],
    ["Slovenia's wards", wards, { "its intensive care": intensive }],
  ] as const) {
    const place = { ...period, name, counts };
    const alone = await errorsOf(place, [], fits);
    for (const [otherName, other] of Object.entries(others)) {
      const errors = await errorsOf(place, [{ counts: other }], fits);
      printRow([`${name}, with ${otherName}`, ...errors.map((error, i) => (error / (alone[i] ?? 0)).toFixed(2))]);
    }
  }
}
