import { randomGamma, randomLogNormal, randomPoisson, randomWeibull } from "d3-random";
import { beforeEach, describe, expect, it } from "vitest";
import { toHistory } from "../src/history/history.ts";
import { seededRandom } from "../src/math/random.ts";
import { STAY_FAMILIES, stayCurve } from "../src/stay/curve.ts";
import { withStays } from "../src/stay/stays.ts";
import { countsOf, repeat, sum } from "./wards.ts";

let seeded = seededRandom(7);
const random = () => seeded();
// Each test draws the same numbers, whichever others have run.
beforeEach(() => {
  seeded = seededRandom(7);
});

const TRUE_STAYS = [
  { name: "gamma", mean: 9, draw: randomGamma.source(random)(2, 4.5) },
  { name: "log-normal", mean: Math.exp(1.5 + 0.32), draw: randomLogNormal.source(random)(1.5, 0.8) },
  { name: "weibull", mean: 7 * Math.sqrt(Math.PI), draw: randomWeibull.source(random)(2, 0, 14) },
];

function simulate(id: string, draw: () => number, peak: number, lagDays = 0) {
  const days = 180;
  const admissions = Array.from({ length: days }, (_, day) =>
    randomPoisson.source(random)(peak * (0.1 + Math.exp(-(((day - 90) / 20) ** 2))))(),
  );
  const census = repeat(0, days);
  admissions.forEach((patients, day) => {
    for (let i = 0; i < patients; i++) {
      const leaves = day + lagDays + random() + draw();
      for (let t = Math.max(0, day + lagDays); t + 1 < leaves && t < days; t++) census[t]!++;
    }
  });
  return countsOf(id, admissions, census);
}

const fit = (counts: ReturnType<typeof countsOf>, source: Parameters<typeof withStays>[1] = { from: "history" }) =>
  withStays(toHistory(counts), source).map(({ stay }) => stay);

describe("length of stay", () => {
  it.each(STAY_FAMILIES)("has a %s curve that adds up to its mean", (family) => {
    expect(sum(stayCurve({ family, meanDays: 8, spread: 0.7 }))).toBeCloseTo(8, 1);
  });

  it.each(TRUE_STAYS)("recovers a $name mean within 5% from admissions and census", ({ mean, draw }) => {
    expect(Math.abs(fit(simulate("A", draw, 40))[0]!.meanDays / mean - 1)).toBeLessThan(0.05);
  });

  it.each([-2, 1, 2])("finds admissions that are reported %i days early", (lagDays) => {
    const [stay] = fit(simulate("A", TRUE_STAYS[0]!.draw, 40, lagDays));
    expect(stay!.lagDays).toBe(lagDays);
    expect(Math.abs(stay!.meanDays / 9 - 1)).toBeLessThan(0.05);
  });

  it.each(TRUE_STAYS)("recovers a $name mean within 5% from a list with open stays", ({ name, mean, draw }) => {
    const stays = Array.from({ length: 4000 }, () => {
      const [days, soFar] = [draw(), 30 * random()];
      return { hospital: null, days: days > soFar ? soFar : Math.round(days), open: days > soFar };
    });
    const [stay] = fit(countsOf("A", [1], [1]), { from: "list", stays });
    expect(stay!.family).toBe(name);
    expect(Math.abs(stay!.meanDays / mean - 1)).toBeLessThan(0.05);
  });

  it("lends the system's stay to a hospital with almost no patients", () => {
    const [large, tiny] = fit([...simulate("A", TRUE_STAYS[0]!.draw, 40), ...countsOf("B", [1, 0], [1, 1])]);
    expect(tiny!.from).toBe("system");
    expect(tiny!.meanDays).toBeCloseTo(large!.meanDays, 0);
  });
});
