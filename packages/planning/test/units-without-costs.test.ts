import { readFileSync } from "node:fs";
import { join } from "node:path";
import { addDays } from "@surgeplan/domain";
import { forecast } from "@surgeplan/forecasting";
import { expect, test } from "vitest";
import { readHistory, readUnitList } from "../../formats/src/index.ts";
import { poseProblem } from "../src/index.ts";
import { findPlan } from "../src/solving.ts";

const reference = process.env.SURGEPLAN_REFERENCE_DIR;
const file = (path) => ({ name: path, bytes: readFileSync(path) });

async function read(history, list) {
  const { counts } = await readHistory(file(history));
  const { units } = await readUnitList(file(list));
  return { counts, units: units.map((unit) => ({ ...unit, bedDayCost: 0, unitDayCost: 0, conversionCost: 0 })) };
}

/** Each run of days open or shut that both begins and ends within the plan, and the number of openings. */
async function runsOf(request, rules) {
  const settings = { demand: { from: "forecast" }, days: 21, rules };
  const { problem } = await poseProblem({ ...request, settings });
  const plan = await findPlan(problem, { work: 0.1, threads: 1 });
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
  ["the examples", examples, "history.csv", "units.csv", "2026-01-05"],
  ["Slovenia", reference, "data/slovenia.csv", "cases/files/units-without-costs.csv", "2021-11-02"],
];

test.for(CASES)("with no costs listed, no unit opens or shuts briefly: %s", async (row, { skip }) => {
  const [, folder, history, list, start] = row;
  skip(!folder, "SURGEPLAN_REFERENCE_DIR is not set");
  const data = await read(join(folder, history), join(folder, list));
  const made = await forecast({ counts: data.counts, settings: { asOf: addDays(start, -1), days: 21 } });
  const request = { data, start, forecast: made };
  const restless = await runsOf(request, { minOpenDays: 0, minShutDays: 0 });
  expect(restless.tooShort).not.toEqual([]);
  const steady = await runsOf(request, {});
  expect(steady.tooShort).toEqual([]);
  expect(steady.openings).toBeLessThan(restless.openings);
  expect((await runsOf(request, { aim: "surgeBedDays" })).tooShort).toEqual([]);
});
