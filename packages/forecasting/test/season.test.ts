import { addDays, daysBetween } from "@surgeplan/domain";
import { randomPoisson } from "d3-random";
import { expect, it } from "vitest";
import { forecast } from "../src/index.ts";
import { seededRandom } from "../src/math/random.ts";
import { times } from "../src/math/series.ts";
import { simulatedWinter } from "../src/synthetic/winters.ts";
import { countsOf, offBy, quantile, START } from "./wards.ts";

const DAYS = 84;
/** Both are Saturdays, with no holiday near them. */
const [AUTUMN, NEW_YEAR] = ["2026-11-21", "2027-01-09"];

/** Three weeks ahead, as a share of today's expected admissions, after twelve weeks that end on `asOf`. */
async function growthAfter(dailyGrowth: number, asOf: string, { latitude = 50, level = 0.5 } = {}) {
  const poisson = randomPoisson.source(seededRandom(1));
  const later = daysBetween(START, asOf) + 1 - DAYS;
  const counts = ["A", "B", "C"]
    .flatMap((id) =>
      countsOf(
        id,
        times(DAYS, (day) => poisson(100 * Math.exp(dailyGrowth * (day + 1 - DAYS)))()),
        [],
      ),
    )
    .map((count) => ({ ...count, date: addDays(count.date, later) }));
  return quantile(await forecast({ counts, locations: [{ latitude }] }), "A", "admissions", 21, level) / 100;
}

it("expects less of a slow rise after Christmas than in the autumn", async () => {
  expect(await growthAfter(0.035, NEW_YEAR)).toBeLessThan(0.95 * (await growthAfter(0.035, AUTUMN)));
});

it("allows, in its band, for an autumn's rise to go on unchecked", async () => {
  expect(await growthAfter(0.035, AUTUMN, { level: 0.95 })).toBeGreaterThan(Math.exp(21 * 0.035));
});

it.each([-34, 1])("assumes no northern winter at latitude %i", async (latitude) => {
  expect(
    offBy(await growthAfter(0.035, NEW_YEAR, { latitude }), await growthAfter(0.035, AUTUMN, { latitude })),
  ).toBeLessThan(0.03);
});

it("expects nothing of the season where demand is steady", async () => {
  for (const asOf of [AUTUMN, NEW_YEAR]) expect(offBy(await growthAfter(0, asOf), 1)).toBeLessThan(0.05);
});

it("has synthetic winters that peak in each month from December to March, and seldom in any other", () => {
  const peaks = times(30, (seed) => {
    const { start, hospitals } = simulatedWinter(seed);
    const { census } = hospitals[0]!;
    return addDays(start, census.indexOf(Math.max(...census))).slice(5, 7);
  });
  const winter = ["12", "01", "02", "03"];
  expect(peaks).toEqual(expect.arrayContaining(winter));
  expect(peaks.filter((month) => winter.includes(month)).length).toBeGreaterThan(24);
});
