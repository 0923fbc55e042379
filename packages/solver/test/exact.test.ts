import { readFileSync } from "node:fs";
import { problemSchema } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { marginOf } from "../src/uncertainty/margins.ts";
import { scorePlan } from "../src/without-solving.ts";
import { solveHere } from "./solve-here.ts";

const read = (name) => JSON.parse(readFileSync(new URL(`fixtures/exact/${name}.json`, import.meta.url), "utf8"));
const cases = Object.entries(read("expected"));

test.each(cases)("%s reaches its known optimum, and proves it", async (name, expected) => {
  const plan = await solveHere(problemSchema.parse(read(name)));
  expect(plan.shortagePatientDays).toBeCloseTo(expected.shortagePatientDays, 3);
  expect(plan.cost).toBeCloseTo(expected.cost, 3);
  expect(plan.status).toBe("optimal");
});

test.each(cases.filter(([, { worstCase }]) => worstCase))("%s has the known worst case", (name, { worstCase }) => {
  const problem = problemSchema.parse(read(name));
  const { hospitals } = scorePlan(problem, { usable: {}, transfers: [] });
  const near = (values) => values.map((value) => expect.closeTo(value, 4));
  for (const [id, { census, leastArrivals }] of Object.entries(worstCase)) {
    const h = problem.hospitals.findIndex((hospital) => hospital.id === id);
    const { arrivals } = problem.hospitals[h];
    const { fewerArrivals } = marginOf(problem.hospitals[h]);
    expect(hospitals[h].plannedCensus).toEqual(near(census));
    if (arrivals) expect(arrivals.map((n, day) => n - fewerArrivals[day])).toEqual(near(leastArrivals));
  }
});
