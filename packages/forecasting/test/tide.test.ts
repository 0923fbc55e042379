import { addDays, type Covariate, type ForecastSeries } from "@surgeplan/domain";
import { describe, expect, it } from "vitest";
import { toHistory } from "../src/history/history.ts";
import { forecast, forecastSchema, syntheticRegion } from "../src/index.ts";
import { seededRandom } from "../src/math/random.ts";
import { ensembleOf } from "../src/models/model.ts";
import { situationOf } from "../src/models/situation.ts";
import { covariateViews } from "../src/tide/covariates.ts";
import { countsOf, repeat, START, sum } from "./wards.ts";

const medians = ({ values }: ForecastSeries) => values.map((day) => day[11]!);

describe("TiDE", () => {
  // Admissions double on festival days, which follow no pattern but are announced a month ahead.
  const random = seededRandom(5);
  const festival = Array.from({ length: 330 }, () => Number(random() < 0.3));
  const counts = countsOf(
    "A",
    festival.map((on) => 20 + 20 * on),
    [],
  );
  const asOf = addDays(START, 299);
  const settings = { asOf, model: "tide" as const };
  const announced = (values: number[]): Covariate => ({
    name: "Festival",
    hospital: "The region",
    points: values.map((value, day) => ({ date: addDays(START, day), value, published: addDays(START, day - 30) })),
  });
  const first = () => forecast({ counts, settings, covariates: [announced(festival)] });
  let made: ReturnType<typeof first> | undefined;

  it("learns from a regional covariate that is known ahead, and moves when it changes", async () => {
    made ??= first();
    const errors = medians((await made).series[0]!).map((median, day) =>
      Math.abs(median - counts[300 + day]!.admissions!),
    );
    expect(sum(errors) / 21).toBeLessThan(3);

    const allWeek = announced([...festival.slice(0, 300), ...repeat(1, 30)]);
    const busier = medians((await forecast({ counts, settings, covariates: [allWeek] })).series[0]!);
    expect(Math.min(...busier)).toBeGreaterThan(30);
  });

  it("does not change with counts after its date, or covariates published after it", async () => {
    made ??= first();
    const revised = announced(festival);
    revised.points.push(...revised.points.map(({ date }) => ({ date, value: 9, published: addDays(asOf, 1) })));
    const later = counts.map((count) => (count.date > asOf ? { ...count, admissions: 500 } : count));
    expect(await forecast({ counts: later, settings, covariates: [revised] })).toEqual(await made);
  });

  it("trains a network for each hospital, and warns of what it cannot learn from", async () => {
    const region = syntheticRegion({ seed: 1, today: START, size: "two", historyDays: 200 });
    const covariates = [{ name: "Hub", hospital: null, points: [{ date: START, value: 1, published: "2025-12-30" }] }];
    const result = await forecast({ counts: region.counts, settings: { model: "tide-per-hospital" }, covariates });
    expect(forecastSchema.parse(result).series).toHaveLength(4);
    expect(result.warnings.join()).toMatch(/under a year of history.*"Hub" had not been published by/);
  });

  it("says when the history is too short, and what to use", async () => {
    const short = forecast({ counts, settings: { model: "ensemble", asOf: addDays(START, 59) } });
    await expect(short).rejects.toThrow(/needs 90 days.*only 60 days.*The combined model can/);
  });
});

it("makes an ensemble from the mean of its members' quantiles", () => {
  const member = (quantiles: number[]) => () => [
    { hospital: "A", target: "census" as const, days: [{ quantiles, spread: { noise: 1, drift: 0.1 } }] },
  ];
  const situation = situationOf(toHistory(countsOf("A", [1], [1])), []);
  expect(ensembleOf(member([0, 2, 4]), member([2, 6, 16]))(situation, 1)[0]!.days[0]!.quantiles).toEqual([1, 4, 10]);
});

it("shows a covariate only from the day it was published, and then its revision", () => {
  const point = (value: number, published: number) => ({ date: START, value, published: addDays(START, published) });
  const [view] = covariateViews([{ name: "Cases", hospital: null, points: [point(10, 2), point(50, 5)] }], START, 9);
  expect([1, 2, 4, 5].map((origin) => view!("A", 0, origin))).toEqual(
    [Number.NaN, -1, -1, 1].map((v) => (v ? expect.closeTo(v) : v)),
  );
});
