import { cautionSchema, maxRiskSchema } from "@surgeplan/planning/schemas";
import { describe, expect, test } from "vitest";
import { editsBetween, rowsOf } from "~/features/edit/edits.ts";
import { columnsHeight, drawColumns, drawMap, isMapped, MAP_HEIGHT } from "~/features/plan/draw-flows.ts";
import { FIGURE_COLUMNS } from "~/features/plan/figure-columns.ts";
import { daysOf } from "~/features/plan/hospital-days.ts";
import { datesOfDays, datesOfPlan, periodOfRun } from "~/features/plan/plan-dates.ts";
import { routesOf } from "~/features/plan/routes.ts";
import { firstChoices, periodOf, unitOptions } from "~/features/scenario/form-state.ts";
import { limitsOf } from "~/features/scenario/limits-of.ts";

const figures = { start: "2026-12-30", days: 5 };
const usable = (first, last) => ({ state: "usable", first, last });
const units = [
  { id: "Main", level: 0, spells: [usable(0, 4)] },
  { id: "Annex", level: 1, spells: [{ state: "setup", first: 0, last: 0 }, usable(1, 2)] },
];
const transfers = [
  { day: 3, from: "A", to: "B", patients: 2 },
  { day: 0, from: "C", to: "B", patients: 4 },
  { day: 1, from: "A", to: "B", patients: 3 },
];

describe("editing a plan", () => {
  const before = rowsOf({ figures, transfers, hospitals: [{ id: "A", units }] });
  const [annex, main] = before.openings;
  const withAnnex = (...openings) => editsBetween(before, { ...before, openings: [...openings, main] }, figures);
  const edit = (kind, first, last) => ({ kind, hospital: "A", unit: "Annex", first, last });

  test("its rows are the usable spells, surge units first, and make no edit as they are", () => {
    expect(before.openings).toMatchObject([
      { unit: "Annex", first: "2026-12-31", last: "2027-01-01" },
      { unit: "Main" },
    ]);
    expect(editsBetween(before, structuredClone(before), figures)).toEqual([]);
  });

  test("a moved opening shuts the days that it left, and opens the new ones", () => {
    expect(withAnnex({ ...annex, first: "2027-01-01", last: "2027-01-03" })).toEqual([
      edit("shut", "2026-12-31", "2026-12-31"),
      edit("open", "2027-01-02", "2027-01-03"),
    ]);
  });

  test("a pinned opening is an edit though it has not changed", () => {
    expect(withAnnex({ ...annex, pinned: true })).toEqual([edit("open", annex.first, annex.last)]);
  });

  test.each([[[]], [[{ first: "" }]], [[{ last: "2026-12-01" }]]])(
    "a removed or half-typed opening is shut: %j",
    (rows) => {
      expect(withAnnex(...rows.map((row) => ({ ...annex, ...row })))).toEqual([edit("shut", annex.first, annex.last)]);
    },
  );

  test("dates beyond the plan are cut to it", () => {
    expect(withAnnex({ ...annex, first: "2026-01-01", last: "2028-01-01" })).toEqual([
      edit("open", "2026-12-30", "2026-12-30"),
      edit("open", "2027-01-02", "2027-01-03"),
    ]);
  });

  test("rows on one route and day add up, and a removed one sends nobody", () => {
    const [late, , early] = before.sendings;
    expect(editsBetween(before, { ...before, sendings: [late, early, { ...early, patients: 1 }] }, figures)).toEqual([
      { kind: "transfer", from: "C", to: "B", date: "2026-12-30", patients: 0 },
      { kind: "transfer", from: "A", to: "B", date: "2026-12-31", patients: 4 },
    ]);
  });
});

describe("flows of patients", () => {
  const routes = routesOf(transfers);
  const place = (id, latitude, longitude) => ({ id, name: id, latitude, longitude });

  test("routes add up, the busiest first, each in order of day", () => {
    expect(routes).toMatchObject([
      { from: "A", patients: 5, transfers: [{ day: 1 }, { day: 3 }] },
      { from: "C", patients: 4 },
    ]);
  });

  test("without coordinates, senders stand left of receivers", () => {
    expect(isMapped([place("A", 0, 0)])).toBe(true);
    expect(isMapped([place("A", 0, 0), place("B", null, null)])).toBe(false);
    const [links] = drawColumns(routes, (id) => id, 600).marks;
    expect(links.data.map(({ from, to }) => from.x < to.x && from.y < columnsHeight(routes))).toEqual([true, true]);
  });

  test("on the map north is up, all is in the frame, and of two names that collide the busier stays", () => {
    const hospitals = [place("C", 50.001, 5), place("A", 50, 5), place("B", 51, 6)];
    const [, dots, names] = drawMap(routes, hospitals, 600).marks;
    const [, a, b] = dots.data;
    expect([b.y < a.y, b.x > a.x]).toEqual([true, true]);
    expect(dots.data.every(({ x, y }) => x > 0 && x < 600 && y > 0 && y < MAP_HEIGHT)).toBe(true);
    expect(names.data.map(({ id }) => id)).toEqual(["A", "B"]);
  });

  test("hospitals at one place are still drawn", () => {
    const [, dots] = drawMap([], [place("A", 50, 5), place("B", 50, 5)], 600).marks;
    expect(dots.data).toMatchObject([{ x: 300 }, { x: 300 }]);
  });
});

test("a plan's dates include both ends, and a look back says that it is one", () => {
  expect([datesOfPlan({ figures }), datesOfDays({ figures }, 2)]).toEqual(["30 Dec 2026 to 3 Jan 2027", "1 Jan 2027"]);
  expect(periodOfRun({ figures, settings: { demand: { from: "observed" } } })).toMatch(/2027, with hindsight$/);
  expect(periodOfRun({ figures: null, settings: {} })).toBeUndefined();
});

test("a hospital's days carry their dates", () => {
  const hospital = {
    censusBefore: [1, 2],
    census: [3, 4],
    plannedCensus: [5, 6],
    usableBeds: [7, 5],
    shortage: [0, 1],
  };
  expect(daysOf(hospital, { ...figures, days: 2 })[1]).toEqual({
    ...{ hospital, date: "2026-12-31" },
    ...{ censusBefore: 2, census: 4, plannedCensus: 6, usableBeds: 5, shortage: 1 },
  });
});

test("a figure that a run lacks is blank, not 0", () => {
  const cells = (run) => FIGURE_COLUMNS.map(({ cell }) => cell(run));
  const stored = { surgeBedDays: 1200, transfers: 0, shortagePatientDays: 0.25, cost: 7.4 };
  expect(cells({ figures: stored })).toEqual([undefined, "1,200", "0", "0.3", "7"]);
  expect(cells({ figures: null }).filter((cell) => cell !== undefined)).toEqual([]);
});

describe("the scenario form", () => {
  const choices = { dates: { first: "2026-01-01", last: "2026-03-31" }, hospitals: [{ value: "A", units: ["Main"] }] };

  test.each([
    [{ from: "forecast" }, 7, "2026-04-01", "2026-04-07"],
    [{ from: "observed", start: "2026-02-27" }, 3, "2026-02-27", "2026-03-01"],
    [{ from: "observed", start: "" }, 0, "2026-01-01", "2026-01-01"],
    [{ from: "forecast" }, 1e9, "2026-04-01", "2026-09-27"],
  ])("has real dates for %o and %d days", (demand, days, first, last) => {
    expect(periodOf({ demand, days }, choices)).toEqual({ first, last });
  });

  test("takes a field's limits from its schema", () => {
    expect(limitsOf(maxRiskSchema, 100)).toEqual({ min: 0.5, max: 50 });
    expect(limitsOf(cautionSchema.shape.rampFactor.unwrap())).toEqual({ min: 1, max: undefined });
  });

  test("offers a hospital's own units, and starts a row from the first", () => {
    expect([unitOptions(choices, "A"), unitOptions(choices, "Z")]).toEqual([[{ value: "Main", label: "Main" }], []]);
    expect(firstChoices(choices)).toEqual({ hospital: "A", other: "", unit: "Main" });
  });
});
