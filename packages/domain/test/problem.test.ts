import { expect, test } from "vitest";
import { parseInput, problemSchema, stepsOn } from "../src/index.ts";

const unit = { id: "U", beds: 5 };
const hospital = { id: "A", arrivals: [1, 2], stay: [1], units: [unit] };
const problem = { start: "2026-01-05", days: 2, hospitals: [hospital] };
const withHospital = (changes) => ({ hospitals: [{ ...hospital, ...changes }] });
const shut = { kind: "shut", hospital: "A", unit: "U", first: "2026-01-05", last: "2026-01-06" };

test.each([
  [withHospital({ arrivals: [1] }), "hospitals[0].arrivals: expected 2 values, one for each day, but found 1"],
  [withHospital({ units: [{ ...unit, unitDayCost: [1, 2, 3] }] }), "units[0].unitDayCost: expected 2 values"],
  [withHospital({ units: [unit, unit] }), 'units[1].id: "U" is used twice'],
  [{ hospitals: [hospital, hospital] }, 'hospitals[1].id: "A" is used twice'],
  [withHospital({ stay: undefined }), '"A" needs either arrivals and stay, or a census'],
  [{ hospitals: [{ id: "A", census: [1, 1], units: [] }], transfers: {} }, '"A" has only a census'],
  [withHospital({ uncertainty: { lower: [0, 3], upper: [5, 5] } }), "on day 1 the expected 2 is outside 3 to 5"],
  [{ transfers: { routes: [{ from: "A", to: "Z" }] } }, 'routes[0].to: there is no hospital "Z"'],
  [{ transfers: { maxKm: 10 } }, '"A" needs a location'],
  [{ overrides: [{ ...shut, unit: "V" }] }, '"A" has no unit "V"'],
  [{ overrides: [{ ...shut, first: "2025-01-05", last: "2025-01-06" }] }, "outside the plan, 2026-01-05 to 2026-01-06"],
  [{ days: 181 }, "at most 180 days"],
  [withHospital({ units: Array.from({ length: 5001 }, (_, k) => ({ ...unit, id: `U${k}` })) }), "at most 5000 units"],
  [{ maxOcupancy: 0.9 }, "maxOcupancy"],
])("a faulty problem is refused with the file, field and cause: %#", (changes, message) => {
  const parse = () => parseInput(problemSchema, { ...problem, ...changes }, "p.json");
  expect(parse).toThrow("p.json: ");
  expect(parse).toThrow(message);
});

test("dates map to the steps that overlap them", () => {
  const horizon = { start: "2026-01-05", days: 4 };
  expect(stepsOn(horizon, "2025-12-01", "2026-01-06")).toEqual([0, 1]);
  expect(stepsOn({ ...horizon, stepHours: 8 }, "2026-01-06", "2026-01-09")).toEqual([3]);
  expect(stepsOn({ ...horizon, stepHours: 168 }, "2026-01-11", "2026-01-12")).toEqual([0, 1]);
});
