import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readHistory, readUnitList } from "../../formats/src/index.ts";
import { describe, expect, test } from "vitest";
import { findPlan, poseProblem } from "../src/index.ts";

const reference = process.env.SURGEPLAN_REFERENCE_DIR;
const file = (path) => ({ name: path, bytes: readFileSync(path) });

async function read(history, list) {
  const { counts } = await readHistory(file(history));
  const { units } = await readUnitList(file(list));
  return { counts, units: units.map((unit) => ({ ...unit, bedDayCost: 0, unitDayCost: 0, conversionCost: 0 })) };
}

/** Each run of days open or shut that both begins and ends within the plan, and the number of openings. */
async function runsOf(data, start, rules) {
  const settings = { demand: { from: "forecast" }, days: 21, rules };
  const { problem } = await poseProblem({ data, settings, start });
  const plan = await findPlan(problem, { work: 0.3, threads: 1 });
  const runs = problem.hospitals.flatMap(({ id, units }) =>
    units.flatMap((unit) => {
      const [, ...changes] = `${+unit.open}${plan.usable[id][unit.id].join("")}`.match(/1+|0+/g);
      return changes.map((run, i) => ({ unit, open: run[0] === "1", days: run.length, ends: i + 1 < changes.length }));
    }),
  );
  const least = ({ open, unit }) => (open ? 3 : Math.max(3, unit.teardownDays + unit.setupDays));
  return {
    openings: runs.filter(({ open }) => open).length,
    tooShort: runs.filter((run) => run.ends && run.days < least(run)),
  };
}

const examples = join(import.meta.dirname, "../../../examples");
const CASES = [
  ["the examples", examples, "history.csv", "units.csv", "2026-01-12"],
  ["Slovenia", reference, "data/slovenia.csv", "cases/files/units-without-costs.csv", "2021-11-02"],
];

describe.each(CASES)("with no costs listed, for %s", (_, folder, history, list, start) => {
  test.skipIf(!folder).each([undefined, "surgeBedDays"])("no unit opens or shuts briefly; aim %s", async (aim) => {
    const data = await read(join(folder, history), join(folder, list));
    const steady = await runsOf(data, start, { aim });
    const restless = await runsOf(data, start, { aim, minOpenDays: 0, minShutDays: 0 });
    console.log(steady.openings, restless.openings, restless.tooShort.length);
    expect(steady.tooShort).toEqual([]);
    expect(restless.tooShort).not.toEqual([]);
    expect(steady.openings).toBeLessThan(restless.openings);
  });
});
