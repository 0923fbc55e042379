import { readFileSync } from "node:fs";
import { addDays, decisionsSchema, problemSchema } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import { frontierProblem, replanFrom, scorePlan } from "../src/without-solving.ts";
import { parse, solveHere } from "./solve-here.ts";

const read = (name) =>
  parse(JSON.parse(readFileSync(new URL(`fixtures/replan/${name}.json`, import.meta.url), "utf8")));
const throughFile = (schema, value) => schema.parse(JSON.parse(JSON.stringify(value)));

/** Plans each problem from the plan before it, with nothing passed on but that plan's file. */
async function inTurn(...problems) {
  const steps = [];
  for (const next of problems) {
    const last = steps.at(-1);
    const adopted = last && { start: last.problem.start, plan: throughFile(decisionsSchema, last.plan) };
    const posed = adopted ? replanFrom(next, { ...adopted, unitChangeCost: 1, transferChangeCost: 0.5 }) : next;
    const problem = throughFile(problemSchema, posed);
    steps.push({ problem, plan: await solveHere(problem) });
  }
  return steps;
}

test("a second re-plan of the day gives the same plan again", async () => {
  const later = read("replan-twice-five-days-later");
  const [, once, twice] = await inTurn(read("replan-twice-first"), later, later);
  expect(once.plan).toMatchObject({ cost: 50, shortagePatientDays: 0 });
  expect(twice.plan).toEqual(once.plan);
});

test("a setup carries through plans that are too short to finish it", async () => {
  const short = read("long-setup-short-replan");
  const [, second, , last] = await inTurn(read("long-setup-first"), short, short, read("long-setup-third-plan"));
  expect(scorePlan(second.problem, second.plan).hospitals[0].units[1].states).toEqual(["setup", "setup", "setup"]);
  expect(last.plan).toMatchObject({ shortagePatientDays: 0, usable: { N: { Annex: [0, 0, 1, 1, 1, 1, 1] } } });
});

describe("a limit of 6 transfers, 4 of them made", () => {
  const base = { id: "base", beds: 10, open: true };
  const overflowing = (day, transfers) =>
    parse({
      start: addDays("2026-01-05", day),
      days: 2,
      transfers: { cost: 1, maxTotal: 6, ...transfers },
      hospitals: [
        { id: "A", arrivals: [14, 0], stay: [1], units: [base] },
        { id: "B", arrivals: [0, 0], stay: [1], units: [base] },
      ],
    });
  const sent = ({ plan }) => plan.transfers.reduce((sum, { patients }) => sum + patients, 0);

  test("as a running total leaves 2, however often the plan is remade, and then none", async () => {
    const steps = await inTurn(...[0, 1, 1, 2].map((day) => overflowing(day, { runningTotal: true })));
    expect(steps.map(sent)).toEqual([4, 2, 2, 0]);
    expect(steps.at(-1).plan.transferLimit).toEqual({ maxTotal: 6, runningTotal: true, made: 6 });
    expect(scorePlan(steps[1].problem, steps[0].plan).faults).toEqual([
      "4 transfers are over the 2 left of a running total of 6",
    ]);
    expect(scorePlan(frontierProblem(steps[1].problem, 4), steps[0].plan).faults).toEqual([]);
  });

  test("otherwise starts afresh, and the plan says so", async () => {
    const steps = await inTurn(overflowing(0), overflowing(1));
    expect(steps.map(sent)).toEqual([4, 4]);
    expect(steps[1].plan.transferLimit).toEqual({ maxTotal: 6, runningTotal: false, made: 4 });
  });
});

test("minimum times hold across daily re-plans, each of which would rather change the unit at once", async () => {
  const units = [
    { id: "base", beds: 10, open: true },
    { id: "annex", beds: 5, level: 1, unitDayCost: 9 },
  ];
  const mornings = [12, 8, 8, 8, 12, 12, 12].map((today, day) =>
    parse({
      start: addDays("2026-01-05", day),
      days: 2,
      minOpenDays: 3,
      minShutDays: 3,
      hospitals: [{ id: "A", census: [today, 8], units }],
    }),
  );
  const steps = await inTurn(...mornings);
  expect(steps.map(({ plan }) => plan.usable.A.annex[0])).toEqual([1, 1, 1, 0, 0, 0, 1]);
});
