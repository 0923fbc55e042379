// Lives through made-up forecasts under made-up rules. Each morning's advice passes the checker or is refused.
import { addDays, datesFrom, type ListedUnit, QUANTILE_LEVELS } from "@surgeplan/domain";
import * as fc from "fast-check";
import { probit } from "simple-statistics";
import { describe, expect, it } from "vitest";
import { repeat, START } from "../../forecasting/test/wards.ts";
import { checkAdvice } from "../src/advice/check-advice.ts";
import { type Knowledge, lookaheadDays } from "../src/advice/situation.ts";
import { writeAdvice } from "../src/advice/write-advice.ts";
import { type AdviceSettings, adviceSettingsSchema, type UnitState } from "../src/index.ts";

const IDS = ["A", "B", "C"];

/** A morning on which each hospital's census is forecast to follow `path`, whose day 0 is the first morning. */
function morning(
  day: number,
  path: (h: number, day: number) => number,
  units: ListedUnit[],
  settings: AdviceSettings,
  states: UnitState[],
): Knowledge {
  const date = addDays(START, day);
  const dates = datesFrom(date, lookaheadDays(units));
  const quantiles = (h: number, ahead: number) =>
    QUANTILE_LEVELS.map((level) => Math.max(0, path(h, day + ahead) + probit(level) * 2 * Math.sqrt(ahead + 1)));
  const fitted = { from: "mean" as const, family: null, meanDays: 6, lagDays: 0, stay: repeat(1, 6), check: null };
  const hospitals = IDS.map((id, h) => ({ id, admissions: [Number.NaN], census: [Math.round(path(h, day - 1))] }));
  return {
    units,
    locations: [],
    settings: adviceSettingsSchema.parse(settings),
    state: { date, units: states, hospitals: [], transfers: [], countsShowTransfers: true },
    history: { start: addDays(date, -1), days: 1, hospitals },
    forecast: {
      stays: IDS.map((hospital) => ({ hospital, ...fitted })),
      series: IDS.map((hospital, h) => ({
        hospital,
        target: "census",
        spanDays: 1,
        levels: [...QUANTILE_LEVELS],
        dates,
        values: dates.map((_, ahead) => quantiles(h, ahead)),
      })),
    },
  };
}

function liveThrough(
  days: number,
  path: (h: number, day: number) => number,
  units: ListedUnit[],
  settings: AdviceSettings,
) {
  let states: UnitState[] = [];
  return repeat(0, days).map((_, day) => {
    const advice = writeAdvice(morning(day, path, units, settings, states));
    states = advice.unitsTomorrow;
    return advice;
  });
}

const small = (max: number, min = 0) => fc.integer({ min, max });
const shape = fc.record({ beds: small(15, 3), setupDays: small(5), teardownDays: small(3), price: small(5, 1) });
const override = fc.record({
  kind: fc.constantFrom("open", "shut", "beds"),
  k: small(4, 1),
  first: small(8),
  days: small(5),
});
const world = fc.record({
  hospitals: fc.array(
    fc.record({
      shapes: fc.array(shape, { minLength: 5, maxLength: 5 }),
      open: small(4),
      peak: small(70),
      override: fc.option(override),
    }),
    { minLength: 3, maxLength: 3 },
  ),
  priced: fc.boolean(),
  rules: fc.record(
    {
      ordered: fc.boolean(),
      wholeLevels: fc.boolean(),
      keepBaselineOpen: fc.boolean(),
      maxOccupancy: fc.constantFrom(0.85, 0.96),
      bufferBeds: small(3),
      transfers: fc.record(
        { maxTotal: small(30), maxPerHospitalDay: small(4), maxPerRouteDay: small(3) },
        { requiredKeys: [] },
      ),
    },
    { requiredKeys: [] },
  ),
});

const plainUnits = (more: Partial<ListedUnit> = {}) =>
  IDS.flatMap((hospital) =>
    [20, 8, 10, 6, 12].map((beds, k) => ({
      ...{ hospital, unit: `U${k}`, beds, level: k, open: k === 0, setupDays: 2, teardownDays: 1 },
      ...{ bedDayCost: 0, unitDayCost: (beds * (k + 1)) / 10, conversionCost: beds, ...more },
    })),
  );

/** One letter a day: open, preparing, or shut. */
function timelines(mornings: ReturnType<typeof liveThrough>) {
  return mornings[0]!.unitsTomorrow.map((_, k) =>
    mornings.map(({ unitsTomorrow }) => unitsTomorrow[k]!.status[0]).join(""),
  );
}

describe("the rules", () => {
  it("are kept every morning, whatever they are", async () => {
    const property = fc.property(world, ({ hospitals, priced, rules }) => {
      const units = hospitals.flatMap(({ shapes, open }, h) =>
        shapes.map(({ price, ...sizes }, k) => ({
          ...{ hospital: IDS[h]!, unit: `U${k}`, level: Math.ceil(k / 2), open: k <= open, ...sizes, bedDayCost: 0 },
          ...{ unitDayCost: priced ? (price * sizes.beds) / 10 : 0, conversionCost: priced ? sizes.beds : 0 },
        })),
      );
      const overrides = hospitals.flatMap(({ override: one }, h) => {
        if (!one) return [];
        const dates = { first: addDays(START, one.first), last: addDays(START, one.first + one.days) };
        return [
          { kind: one.kind, hospital: IDS[h]!, unit: `U${one.k}`, ...dates, ...(one.kind === "beds" && { beds: 2 }) },
        ];
      });
      const wave = (h: number, day: number) => 3 + hospitals[h]!.peak * Math.exp(-(((day - 5 - h) / 4) ** 2));
      const mornings = liveThrough(12, wave, units, { rules: { ...rules, overrides } } as AdviceSettings);
      for (const [k, line] of timelines(mornings).entries()) {
        const { open, setupDays } = units[k]!;
        const whole = (open ? "o" : "s").repeat(setupDays + 1) + line;
        for (const { index } of whole.matchAll(/(?<=[sp])o/g))
          expect(whole.slice(index - setupDays, index)).not.toContain("s");
      }
    });
    await fc.assert(property, { seed: 11, numRuns: 40 });
  });

  it("are checked by something that notices each breach", () => {
    const rules = { maxOccupancy: 0.9, ordered: true, transfers: { maxPerHospitalDay: 3, maxPerRouteDay: 2 } };
    const known = morning(0, () => 10, plainUnits(), { rules }, []);
    const advice = writeAdvice(known);
    const withStatus = (k: number, status: "open" | "shut") => {
      const changed = structuredClone(advice);
      changed.hospitals[0]!.units[k]!.status = status;
      return checkAdvice(known, changed).join();
    };
    const withOrder = (patients: number, below: number) =>
      checkAdvice(known, { ...advice, orders: [{ from: "A", to: "B", patients, above: 0, below, reason: "" }] }).join();
    expect(withOrder(2, 18)).toBe("");
    expect(withOrder(2, 19)).toMatch(/no beds/);
    expect(withOrder(3, 18)).toMatch(/route's limit of 2/);
    expect(withOrder(4, 18)).toMatch(/over its limit/);
    expect(withStatus(0, "shut")).toMatch(/baseline units must stay open/);
    expect(withStatus(1, "open")).toMatch(/before its setup can end/);
    expect(withStatus(2, "open")).toMatch(/which comes before it/);
  });
});

it("sees no gain in sending patients where stays are shorter", () => {
  const ordersWith = (stay: number[]) => {
    // The limit keeps a short stay, and so many arrivals, from also letting the receiver divert more of its own.
    const transfers = { cost: 0.01, maxPerHospitalDay: 2 };
    const known = morning(0, (h) => (h === 0 ? 19 : 16), plainUnits(), { rules: { transfers } }, []);
    for (const receiver of known.forecast.stays.slice(1)) receiver.stay = stay;
    return writeAdvice(known).orders.filter(({ from }) => from === "A");
  };
  const moved = (stay: number[]) => Math.min(...ordersWith(stay).map(({ above }) => above));
  expect(moved(repeat(1, 6))).toBeLessThan(20);
  expect(moved([1, 0.2])).toBeGreaterThanOrEqual(moved(repeat(1, 6)));
});

describe("steadiness", () => {
  const wave = (h: number, day: number) => 10 + (25 + 6 * h) * Math.exp(-(((day - 16) / 9) ** 2));

  it("undoes nothing the next morning when the forecast comes true", () => {
    const lines = timelines(liveThrough(36, wave, plainUnits(), { rules: { transfers: { maxPerHospitalDay: 1 } } }));
    expect(lines.filter((line) => line.includes("po")).length).toBeGreaterThan(6);
    for (const line of lines) expect(line).not.toMatch(/sps|pos|osp|op/);
  });

  it("opens and shuts units without costs for three days at least, however demand jumps about", () => {
    const jumpy = (h: number, day: number) => 22 + 14 * Math.sin(day * (1.1 + h / 2));
    const free = plainUnits({ unitDayCost: 0, conversionCost: 0, setupDays: 0, teardownDays: 0 });
    const spells = (rules: object) => timelines(liveThrough(30, jumpy, free, { shortageCost: 6, rules })).join(" ");
    const brief = /so{1,2}s|os{1,2}o/;
    expect(spells({ minOpenDays: 0, minShutDays: 0, maxOccupancy: 1 })).toMatch(/os{1,2}o|so{1,2}s/);
    expect(spells({})).not.toMatch(brief);
  });
});
