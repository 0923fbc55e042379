// Slovenia's autumn wave of 2021, with a list of units that gives no costs and the suggested settings.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readHistory, readUnitList } from "../../formats/src/index.ts";
import { expectedInFirstWeek, findPlan, poseProblem, stress, suggestSettings } from "../src/index.ts";

const reference = process.env.SURGEPLAN_REFERENCE_DIR;

describe.skipIf(!reference)("a week of plans, each carrying on from the last", () => {
  const runs = [];

  beforeAll(async () => {
    const file = (name) => ({ name, bytes: readFileSync(join(reference, name)) });
    const { counts } = await readHistory(file("data/slovenia.csv"));
    const { units } = await readUnitList(file("cases/files/units-without-costs.csv"));
    const data = { units, counts };
    for (const start of ["2021-11-02", "2021-11-04", "2021-11-06"]) {
      const settings = suggestSettings({ dates: { first: counts[0].date, last: start }, units }, start);
      const last = runs.at(-1);
      const adopted = last && { start: last.problem.start, plan: last.plan };
      const { problem, forecast } = await poseProblem({ data, settings, start, adopted });
      const plan = await findPlan(problem, { work: 0.1, threads: 1 });
      const risk = await stress({ problem, plan, forecast: forecast.quantiles, settings: { runs: 300 } });
      runs.push({ problem, plan, risk });
    }
  });

  test("wards open about once each, for three days or more, with time to stand down and set up between", () => {
    const [{ problem, plan }] = runs;
    const units = problem.hospitals.flatMap(({ id, units }) =>
      units.map((unit) => ({ ...unit, days: `${Number(unit.open)}${plan.usable[id][unit.id].join("")}` })),
    );
    const openings = units.flatMap(({ days }) => days.match(/01/g) ?? []);
    expect(openings.length).toBeLessThanOrEqual(1.2 * units.filter(({ open }) => !open).length);
    for (const { days, setupDays, teardownDays } of units) {
      expect(days).not.toMatch(/01{1,2}0/);
      expect(days).not.toMatch(new RegExp(`10{1,${Math.max(3, setupDays + teardownDays) - 1}}1`));
    }
  });

  test("the headline figure moves less than the worst case does", () => {
    const range = (figures) => Math.max(...figures) - Math.min(...figures);
    const headlines = runs.map(({ risk }) => expectedInFirstWeek(risk));
    expect(range(headlines)).toBeLessThan(range(runs.map(({ plan }) => plan.shortagePatientDays)) / 2);
  });
});
