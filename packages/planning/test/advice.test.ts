import { addDays, type ListedUnit } from "@surgeplan/domain";
import { describe, expect, it } from "vitest";
import { countsOf, repeat, START, sum } from "../../forecasting/test/wards.ts";
import { type Advice, type AdviceRequest, adviceSchema, advise } from "../src/index.ts";

const DAYS = 42;
const TODAY = addDays(START, DAYS);
const WOBBLE = [0, 1, -1, 2, 0, -2, 1, -1, 0, 1, -1];

/** Six weeks that end at `census`, having gained `perDay` over the last two. Stays are about six days. */
function history(hospital: string, census: number, perDay = 0) {
  const path = repeat(0, DAYS).map((_, day) => census - perDay * Math.min(14, DAYS - 1 - day));
  const noisy = path.map((patients, day) => Math.round(patients + WOBBLE[(DAYS - 1 - day) % WOBBLE.length]!));
  const admissions = path.map((patients, day) => Math.round(patients / 6 + (day > DAYS - 15 ? perDay : 0)));
  return countsOf(hospital, admissions, noisy);
}

function unit(hospital: string, name: string, beds: number, more: Partial<ListedUnit> = {}): ListedUnit {
  const costs = { bedDayCost: 0, unitDayCost: 0.3 * beds, conversionCost: beds };
  return { hospital, unit: name, beds, level: 1, open: false, setupDays: 2, teardownDays: 1, ...costs, ...more };
}

const ward = (hospital: string, beds: number) => unit(hospital, "Ward", beds, { level: 0, open: true });
const at = ({ hospitals }: Advice, id: string) => hospitals.find(({ hospital }) => hospital === id)!;
const actions = (advice: Advice, id = "A") => at(advice, id).actions.map(({ kind, unit }) => `${kind} ${unit}`);
const period = { first: TODAY, last: addDays(TODAY, 20) };

describe("units", () => {
  const units = [ward("A", 60), unit("A", "Annex", 30)];
  const rising = { counts: history("A", 58, 2), units };
  const opened = [ward("A", 60), unit("A", "Annex", 30, { open: true })];

  it("prepares ahead of a rise, says why, and shows what will be asked next", async () => {
    const advice = await advise(rising);
    expect(adviceSchema.parse(JSON.parse(JSON.stringify(advice)))).toEqual(advice);
    expect(actions(advice)).toEqual(["beginPreparing Annex"]);
    const { actions: today, likelyActions, outlook } = at(advice, "A");
    expect(today[0]!.reason).toMatch(/^A expects \d+ patients on \d+ Feb .* room for 60 without it, and needs 2 days/);
    expect(likelyActions[0]).toEqual({ date: addDays(TODAY, 2), kind: "open", unit: "Annex" });
    expect(outlook.map(({ beds }) => beds).slice(0, 3)).toEqual([60, 60, 90]);
    expect(outlook).toHaveLength(14);
    expect(advice.unitsTomorrow[1]).toMatchObject({ status: "preparing", setupDaysLeft: 1 });
  });

  it("does not keep promising for tomorrow what a steady census will never ask for", async () => {
    const small = [ward("A", 60), unit("A", "Annex", 8)];
    const promisedAt = [];
    for (const census of [54, 55, 56, 57, 58]) {
      const [next] = at(await advise({ counts: history("A", census), units: small }), "A").likelyActions;
      if (next?.kind === "beginPreparing" && next.date === addDays(TODAY, 1)) promisedAt.push(census);
    }
    // One census may be on the very edge of being asked today.
    expect(promisedAt.length).toBeLessThanOrEqual(1);
  });

  it("counts a unit that is barred only for today among the beds of later days", async () => {
    const barred = unit("A", "Spare", 10, { level: 0, open: true, setupDays: 0 });
    const overrides = [{ kind: "shut" as const, hospital: "A", unit: "Spare", first: TODAY, last: TODAY }];
    const advice = await advise({
      counts: history("A", 66, 2),
      units: [...units, barred],
      settings: { rules: { overrides } },
    });
    expect(at(advice, "A").actions.find((action) => action.unit === "Annex")!.reason).toMatch(/room for 70 without it/);
  });

  it("opens a unit only when its setup is done, and drops one that is no longer needed", async () => {
    const state = (setupDaysLeft: number) => ({
      units: [{ hospital: "A", unit: "Annex", status: "preparing" as const, setupDaysLeft }],
    });
    const full = { counts: history("A", 61, 2), units };
    expect(actions(await advise({ ...full, state: state(1) }))).toEqual([]);
    expect(actions(await advise({ ...full, state: state(0) }))).toEqual(["open Annex"]);
    expect(actions(await advise({ counts: history("A", 25), units, state: state(1) }))).toEqual([
      "stopPreparing Annex",
    ]);
  });

  it("keeps a wider margin the more a missing bed costs", async () => {
    const near = { counts: history("A", 54), units: opened };
    expect(actions(await advise({ ...near, settings: { shortageCost: 1 } }))).toEqual(["standDown Annex"]);
    expect(actions(await advise({ ...near, settings: { shortageCost: 10_000 } }))).toEqual([]);
  });

  it("answers this morning's head count, and never stands down beds that patients are in", async () => {
    const quiet = { counts: history("A", 40), units: opened, settings: { shortageCost: 0.5 } };
    expect(actions(await advise(quiet))).toEqual(["standDown Annex"]);
    const counted = await advise({ ...quiet, state: { hospitals: [{ hospital: "A", census: 62 }] } });
    expect(actions(counted)).toEqual([]);
    expect(at(counted, "A").latest).toEqual({ date: TODAY, census: 62 });
    expect(at(counted, "A").outlook[0]!.census.middle).toBeGreaterThan(55);
  });

  it("waits for a second count before it acts on a steep fall", async () => {
    const counts = history("A", 80).map((count, day) => (day === DAYS - 1 ? { ...count, census: 50 } : count));
    const advice = await advise({ counts, units: opened, settings: { asReported: "all" } });
    expect(actions(advice)).toEqual([]);
    expect(advice.warnings.join()).toMatch(/"A" fell from \d+ to 50/);
  });

  it("makes up for beds that cannot be staffed", async () => {
    const calm = { counts: history("A", 42), units };
    expect(actions(await advise(calm))).toEqual([]);
    const short = await advise({ ...calm, state: { hospitals: [{ hospital: "A", staffedBeds: 40 }] } });
    expect(actions(short)).toEqual(["beginPreparing Annex"]);
    expect(at(short, "A").beds).toBe(40);
  });

  it("takes a quick unit ahead of a cheap, slow one, unless the order is fixed", async () => {
    const slowFirst = [
      ward("A", 60),
      unit("A", "Slow", 30, { setupDays: 9 }),
      unit("A", "Quick", 30, { unitDayCost: 12 }),
    ];
    const request = { counts: history("A", 60, 2), units: slowFirst };
    expect(actions(await advise(request))).toContain("beginPreparing Quick");
    expect(actions(await advise({ ...request, settings: { rules: { ordered: true } } }))).toEqual([
      "beginPreparing Slow",
    ]);
  });

  it("keeps baseline units open unless told otherwise, and uses no level above the limit", async () => {
    const empty = { counts: history("A", 12), units: [ward("A", 60), { ...ward("A", 60), unit: "Second" }] };
    expect(actions(await advise(empty))).toEqual([]);
    expect(actions(await advise({ ...empty, settings: { rules: { keepBaselineOpen: false } } }))).toHaveLength(1);
    expect(actions(await advise({ ...rising, settings: { maxLevel: 0 } }))).toEqual([]);
  });

  it("prepares a unit in time for the day that it is forced open", async () => {
    const forcedOn = async (day: number) => {
      const override = { kind: "open" as const, hospital: "A", unit: "Annex", ...period, first: addDays(TODAY, day) };
      return advise({ counts: history("A", 20), units, settings: { rules: { overrides: [override] } } });
    };
    expect(actions(await forcedOn(3))).toEqual([]);
    expect(actions(await forcedOn(2))).toEqual(["beginPreparing Annex"]);
    expect((await forcedOn(0)).warnings.join()).toMatch(/"Annex" at "A" should be open today.* 2 days/);
  });

  it("says where, when and how large a shortage is that nothing avoids, and still advises", async () => {
    const advice = await advise({ counts: history("A", 75), units });
    expect(advice.shortages).toMatchObject([{ hospital: "A", first: TODAY, last: addDays(TODAY, 1) }]);
    expect(advice.shortages[0]!.mostPatients).toBeCloseTo(15, -1);
    expect(actions(advice)).toEqual(["beginPreparing Annex"]);
    expect(at(advice, "A").chanceOfRunningOut).toBeGreaterThan(0.95);
  });

  it("works from a census alone and no costs, and says what it assumed", async () => {
    const counts = rising.counts.map((count) => ({ ...count, admissions: null }));
    const advice = await advise({ counts, units: units.map((one) => ({ ...one, unitDayCost: 0, conversionCost: 0 })) });
    expect(actions(advice)).toEqual(["beginPreparing Annex"]);
    expect(advice.assumptions[0]).toBe(
      "One patient without a bed for a day is as bad as 30 empty surge beds for a day.",
    );
  });

  it("warns of figures that look like slips, and still advises", async () => {
    const state = { hospitals: [{ hospital: "A", census: 4000, staffedBeds: 999 }] };
    const { warnings } = await advise({ ...rising, state, settings: { lastDate: addDays(TODAY, -1) } });
    expect(warnings.join()).toMatch(/90 beds in all its units, and 4,000 patients.*cannot staff 999.*has passed/);
    expect((await advise({ ...rising, settings: { lastDate: TODAY } })).warnings).toEqual([]);
  });

  it("prepares a large unit for a small shortage that lasts, unless a missing bed costs little", async () => {
    const short = { counts: history("A", 62), units };
    expect(actions(await advise(short))).toEqual(["beginPreparing Annex"]);
    expect(actions(await advise({ ...short, settings: { shortageCost: 1 } }))).toEqual([]);
  });

  it("has no use for an idle unit, even a free one", async () => {
    const counts = history("A", 10);
    const free = unit("A", "Free", 30, { unitDayCost: 0, conversionCost: 0 });
    expect(actions(await advise({ counts, units: [...units, free] }))).toEqual([]);
  });

  it("reaches a needed unit past useless ones in a fixed order, and blames the order for what it forces", async () => {
    const request = { counts: history("A", 80), settings: { rules: { ordered: true } } };
    const behind = [ward("A", 60), unit("A", "One", 0), unit("A", "Two", 0), unit("A", "Annex", 30)];
    expect(actions(await advise({ ...request, units: behind }))).toContain("beginPreparing Annex");
    const skipped = await advise({ ...request, units: [...units, unit("A", "Gym", 30, { open: true })] });
    expect(at(skipped, "A").actions.find(({ kind }) => kind === "standDown")!.reason).toMatch(/come before it/);
  });

  it("knows that a level, or a unit that was made to shut, needs its whole setup to come back", async () => {
    const level = [15, 30].map((beds) => unit("A", `Of ${beds}`, beds, { open: true, setupDays: beds === 15 ? 7 : 0 }));
    const whole = { units: [ward("A", 60), ...level], settings: { rules: { wholeLevels: true } } };
    const { outlook } = at(await advise({ ...whole, counts: history("A", 60) }), "A");
    expect(outlook.filter(({ openUnits }) => openUnits.length === 2)).toEqual([]);

    const day = addDays(TODAY, 3);
    const overrides = [{ kind: "shut" as const, hospital: "A", unit: "Annex", first: day, last: day }];
    const { shortages } = await advise({ counts: history("A", 80), units: opened, settings: { rules: { overrides } } });
    expect(shortages).toMatchObject([{ first: day, last: addDays(day, 2) }]);
  });

  it("works from admissions alone", async () => {
    const counts = history("A", 120).map((count) => ({ ...count, census: null }));
    const advice = await advise({ counts, units, settings: { stay: { from: "mean", meanDays: 6 } } });
    expect(at(advice, "A").latest).toBeNull();
    expect(actions(advice)).toEqual(["beginPreparing Annex"]);
  });
});

describe("transfers", () => {
  const counts = [...history("A", 56), ...history("B", 30), ...history("C", 30)];
  const units = [ward("A", 60), unit("A", "Annex", 30, { open: true }), ward("B", 60), ward("C", 60)];
  const ask = (settings: AdviceRequest["settings"] = {}, state: AdviceRequest["state"] = {}) =>
    advise({ counts, units, state, settings: { shortageCost: 60, rules: { transfers: { cost: 1 } }, ...settings } });
  const from = ({ orders }: Advice, id: string) => orders.filter((order) => order.from === id);

  it("counts the neighbours' spare beds as margin, as far as transfers are accepted", async () => {
    expect(actions(await ask({ rules: {} }))).toEqual([]);
    const pooled = await ask();
    expect(actions(pooled)).toEqual(["standDown Annex"]);
    expect(from(pooled, "A")[0]).toMatchObject({ above: 60, reason: expect.stringMatching(/^A is full at 60, and/) });
    expect(actions(await ask({ acceptance: 0.05 }))).toEqual([]);
  });

  it("writes no order where none would be accepted", async () => {
    const advice = await ask({ acceptance: 0 });
    expect(advice.orders).toEqual([]);
    expect(at(advice, "A").mostToSend).toBe(0);
  });

  it("asks to send no more patients than could well be over", async () => {
    const { orders } = await advise({
      counts: [...history("A", 170), ...history("B", 100)],
      units: [ward("A", 200), ward("B", 300)],
      settings: { rules: { transfers: {} } },
    });
    const arrivals = 170 / 6;
    expect(orders).not.toEqual([]);
    expect(orders.filter(({ patients }) => patients > arrivals / 2)).toEqual([]);
  });

  it("lowers the chance of running out by the beds that neighbours have, though another is over its own", async () => {
    const advice = await advise({
      counts: [...history("A", 60), ...history("B", 40), ...history("C", 100)],
      units: ["A", "B", "C"].map((id) => ward(id, 60)),
      settings: { rules: { transfers: { maxPerHospitalDay: 8 } } },
    });
    const { chanceOfFilling, chanceOfRunningOut } = at(advice, "A").outlook[0]!;
    expect(chanceOfRunningOut).toBeLessThan(chanceOfFilling / 3);
  });

  it("keeps to routes, bars, and what is left of each limit", async () => {
    const routes = [
      { from: "A", to: "B", maxPerDay: 2 },
      { from: "A", to: "C" },
    ];
    const overrides = [{ kind: "noReceiving" as const, hospital: "C", ...period }];
    const rules = { transfers: { cost: 1, routes, maxTotal: 9 }, overrides };
    const made = (date: string, patients: number) => ({ transfers: [{ date, from: "A", to: "B", patients }] });
    const advice = await ask({ rules, lastDate: TODAY }, made(TODAY, 1));
    expect(advice.orders.map(({ from, to, patients }) => [from, to, patients])).toEqual([["A", "B", 1]]);
    expect(advice.transfersLeft).toBe(8);
    expect((await ask({ rules }, made(addDays(TODAY, -9), 9))).orders).toEqual([]);
  });

  it("carries out a fixed transfer, while the receiver has a bed", async () => {
    const overrides = [{ kind: "transfer" as const, from: "B", to: "C", date: TODAY, patients: 3 }];
    const { orders } = await ask({ rules: { transfers: {}, overrides } });
    expect(orders.filter(({ from, to }) => from === "B" && to === "C")).toMatchObject([
      { patients: 3, above: 0, below: 60 },
    ]);
  });

  it("moves arrivals early to a hospital with room, when beds cannot be ready in time", async () => {
    const request = { counts: [...history("A", 54, 3), ...history("B", 20)], units: [ward("A", 60), ward("B", 60)] };
    const { orders } = await advise({
      ...request,
      settings: { rules: { transfers: { cost: 1, maxPerHospitalDay: 2 } } },
    });
    expect(orders.filter(({ from, above }) => from === "A" && above < 60)).toMatchObject([{ to: "B" }]);
  });

  it("opens a neighbour's unit for a hospital that has none of its own", async () => {
    const request = {
      counts: [...history("A", 72), ...history("B", 50)],
      units: [ward("A", 60), ward("B", 60), unit("B", "Annex", 20)],
    };
    expect(actions(await advise(request), "B")).toEqual([]);
    const pooled = await advise({ ...request, settings: { rules: { transfers: {} } } });
    expect(actions(pooled, "B")).toEqual(["beginPreparing Annex"]);
  });

  it("never has two hospitals each count on beds that the other will not have", async () => {
    const both = async (census: number, open: boolean) => {
      const advice = await advise({
        counts: [...history("A", census), ...history("B", census)],
        units: ["A", "B"].flatMap((id) => [ward(id, 60), unit(id, "Annex", 60, { open })]),
        settings: { shortageCost: 60, rules: { transfers: {} } },
      });
      return [...actions(advice, "A"), ...actions(advice, "B")];
    };
    expect(await both(64, false)).toEqual(["beginPreparing Annex"]);
    expect(await both(60, true)).toEqual(["standDown Annex"]);
  });

  it("saves a scarce limit for patients with no bed", async () => {
    const request = { counts: [...history("A", 52, 1), ...history("B", 20)], units: [ward("A", 60), ward("B", 60)] };
    const lowest = async (maxTotal: number) => {
      const { orders } = await advise({
        ...request,
        settings: { rules: { transfers: { cost: 0.2, maxTotal, maxPerHospitalDay: 1 } } },
      });
      return Math.min(...orders.filter(({ from }) => from === "A").map(({ above }) => above));
    };
    expect(await lowest(3)).toBeGreaterThan(await lowest(500));
  });

  it("does not read its own diverting as a change in demand", async () => {
    const stay = { from: "table" as const, tables: [{ hospital: null, stay: repeat(1, 6) }] };
    const transfers = [{ date: addDays(TODAY, -2), from: "A", to: "B", patients: 6 }];
    const reported = counts.map((count) => {
      const moved = { A: -6, B: 6 }[count.hospital] ?? 0;
      const admissions = count.admissions! + (count.date === transfers[0]!.date ? moved : 0);
      return { ...count, admissions, census: count.census! + (count.date >= transfers[0]!.date ? moved : 0) };
    });
    const settings = { stay, rules: { transfers: {} } };
    const asReported = await advise({ counts: reported, units, settings, state: { transfers } });
    expect(asReported).toEqual(
      await advise({ counts, units, settings, state: { transfers, countsShowTransfers: false } }),
    );
    expect(at(asReported, "A").latest!.census).toBe(50);
  });

  it("leaves a hospital that has gone silent as it is, and advises the rest", async () => {
    const silent = counts.filter(({ hospital, date }) => hospital !== "A" || date < addDays(TODAY, -20));
    const advice = await advise({ counts: silent, units, settings: { rules: { transfers: {} } } });
    expect(actions(advice)).toEqual([]);
    expect(new Set(advice.orders.flatMap(({ from, to }) => [from, to]))).toEqual(new Set(["B", "C"]));
    expect(advice.warnings.join()).toMatch(/"A" reported nothing/);
    expect(sum(advice.shortages.map(({ patientDays }) => patientDays))).toBe(0);
  });

  it("names what it cannot use", async () => {
    await expect(ask({}, { units: [{ hospital: "A", unit: "Gym", status: "open" }] })).rejects.toThrow(
      /"Gym".*not a unit/,
    );
    await expect(ask({}, { hospitals: [{ hospital: "Z", census: 1 }] })).rejects.toThrow(/"Z"/);
    await expect(ask({ rules: { transfers: { maxKm: 10 } } })).rejects.toThrow(/needs a location/);
    await expect(ask({ acceptance: 60 })).rejects.toThrow(/acceptance/);
    const both = (["open", "shut"] as const).map((kind) => ({ kind, hospital: "A", unit: "Annex", ...period }));
    await expect(ask({ rules: { overrides: both } })).rejects.toThrow(/cannot all be kept.*Annex/);
  });
});
