import { readFileSync } from "node:fs";
import { datesFrom, problemSchema } from "@surgeplan/domain";
import { scorePlan } from "@surgeplan/solver/score";
import { describe, expect, test, vi } from "vitest";
import { solveYardsticks } from "../src/findings/yardsticks.ts";
import {
  deriveRun,
  describeExpectation,
  describePlan,
  describeProof,
  describeTransferLimit,
  FIGURE_NAMES,
  figuresOf,
  planScenario,
  USUAL_RULE,
  wasHurried,
} from "../src/index.ts";
import { concernsAbout, findPlan } from "../src/solving.ts";
import { TWO_HOSPITALS } from "./steady.ts";

const START = "2026-01-20";
const settings = {
  demand: { from: "observed", start: START },
  days: 10,
  rules: { keepBaselineOpen: true, transfers: { cost: 2, maxTotal: 20 } },
  work: 0.05,
};
const run = await planScenario({ data: TWO_HOSPITALS, settings });

/** As a page has it. */
function view({ problem, plan, findings }) {
  const hospitals = findings.hospitals.map((hospital) => ({ ...hospital, name: hospital.id }));
  return { ...findings, hospitals, figures: figuresOf(problem, plan, findings.risk) };
}

const edit = async (edits) => view(await deriveRun({ source: { ...run, runId: "source" }, change: { edits } }));
const recovery = { hospital: "A", unit: "Recovery", first: START, last: "2026-01-29" };

const sendNobody = datesFrom(START, 10).map((date) => ({ kind: "transfer", from: "A", to: "B", date, patients: 0 }));

describe("what is proven", () => {
  test("an edit that shuts a needed unit is cheaper, and claims neither a proof nor a saving", async () => {
    const edited = await edit([{ kind: "shut", ...recovery }, ...sendNobody]);
    expect(edited.figures.cost).toBeLessThan(run.plan.bound);
    expect(edited.figures.shortagePatientDays).toBeGreaterThan(0);
    expect(describeProof(edited)).toMatch(/^Nothing is proven/);
    expect(describePlan(edited).worstCase).toMatch(/short of [\d.]+ more bed-days, so their costs cannot be compared/);
    expect(Object.values(describePlan(edited)).join(" ")).not.toContain("saves");
  });

  test("an edit with the same shortage keeps the bound, and its gap shows what the edit costs", async () => {
    const edited = await edit([{ kind: "open", ...recovery, last: "2026-01-20" }]);
    expect(edited.figures).toMatchObject({ shortagePatientDays: 0, bound: run.plan.bound });
    expect(describeProof(edited)).toMatch(/^Proven within [1-9][\d.]*% of the best possible$/);
  });

  const figures = { cost: 100, bound: 99, shortagePatientDays: 0, surgeBedDays: 40 };
  test.each([
    [{}, "Proven within 1% of the best possible", false],
    [{ shortagePatientDays: 20, shortageBound: 20, bound: 75 }, "Proven within 25% of the best possible", false],
    [
      { shortagePatientDays: 20, shortageBound: 15 },
      "Its shortage is proven within 25% of the least possible, but not its cost",
      false,
    ],
    [{ shortagePatientDays: 20, shortageBound: 2 }, "Not yet proven close to the best possible", true],
    [{ shortagePatientDays: 20 }, "Not yet proven close to the best possible", true],
    [{ bound: 0, surgeBedDaysBound: 30 }, "Proven within 25% of the best possible", false],
  ])("with %o: %s", (changes, words, hurried) => {
    const plan = { figures: { ...figures, ...changes } };
    expect([describeProof(plan), wasHurried(plan)]).toEqual([words, hurried]);
  });

  test("a saving is claimed against a yardstick with the same shortage, and no other", () => {
    const plan = view(run);
    const against = (changes) => {
      const noTransfers = { cost: 2 * plan.figures.cost, surgeBedDays: 0, shortagePatientDays: 0, ...changes };
      return describePlan({ ...plan, yardsticks: { noTransfers } }).worstCase;
    };
    expect(against({})).toContain("this saves 50% of the cost");
    expect(against({ shortagePatientDays: 7 })).toMatch(
      /short of 7 fewer bed-days, so their costs cannot be compared.$/,
    );
    expect(against({ cost: plan.figures.cost / 2 })).toContain("It costs more");
  });
});

describe("the headline", () => {
  test("is what the simulation expects, though the beds cover the demand planned for", () => {
    const { summary, worstCase } = describePlan(view(run));
    expect(run.plan.shortagePatientDays).toBe(0);
    expect(run.findings.risk.chanceOfAnyOverflow).toBeGreaterThan(0.1);
    expect(summary).toContain(describeExpectation(run.findings.risk));
    expect(summary).not.toContain("a bed for every patient");
    expect(worstCase).toMatch(/^The beds cover the demand planned for\./);
  });

  test("leads with the first week, to two digits", () => {
    const expectedByDay = [0, 0, 1, 1, 2, 3, 5, 40, 74];
    const risk = { arrivals: "forecast", chanceOfAnyOverflow: 0.8, expectedPatientDaysWithoutBed: 126, expectedByDay };
    expect(describeExpectation(risk)).toBe(
      "Expect about 12 patient-days without a bed in the first week, and about 130 patient-days in all if the plan is never revised. The chance that some hospital runs out on some day is 80%.",
    );
    expect(describeExpectation({ ...risk, expectedByDay: undefined })).toMatch(
      /^Expect about 130 patient-days without a bed\./,
    );
  });

  test("labels the worst case as such", () => {
    const plan = view(run);
    const [a, b] = plan.hospitals;
    const short = { ...a, plannedCensus: a.census.map((patients) => patients + 30), shortage: a.census };
    expect(describePlan({ ...plan, hospitals: [short, b] }).worstCase).toMatch(
      /^In the worst case allowed for, beds fall short at A\./,
    );
  });

  test("the two shortages, and the two runs of the usual rule, have names that tell them apart", () => {
    expect(FIGURE_NAMES.shortagePatientDays).toMatch(/^Worst-case/);
    expect(FIGURE_NAMES.shortagePatientDays).not.toContain("without a bed");
    expect([USUAL_RULE.inPlan, USUAL_RULE.inReplay]).toEqual([
      expect.stringContaining("modelled census"),
      expect.stringContaining("reported census"),
    ]);
  });
});

describe("concerns", () => {
  const file = new URL("fixtures/both-hospitals-full.json", import.meta.url);
  const bothFull = problemSchema.parse(JSON.parse(readFileSync(file, "utf8")));
  const concernsOf = async (problem) => {
    const plan = await findPlan(problem, { work: 0.05, threads: 1 });
    return concernsAbout(problem, plan, scorePlan(problem, plan));
  };
  const withSouth = (changes) => ({
    ...bothFull,
    hospitals: [bothFull.hospitals[0], { ...bothFull.hospitals[1], ...changes }],
  });
  const southWith = (beds) => withSouth({ units: [{ ...bothFull.hospitals[1].units[0], beds }] });

  test("patients sent to a hospital with no bed, for its shorter stays", async () => {
    expect(await concernsOf(bothFull)).toEqual([
      expect.stringContaining('sends 20 patients to "South" on days when no bed is free'),
      expect.stringContaining("short of 20 more bed-days"),
    ]);
  });

  test("a gain that rests on shorter stays, though the receiver has a bed for each", async () => {
    expect(await concernsOf(southWith(70))).toEqual([expect.stringContaining('stays are shorter at "South"')]);
  });

  test("none where the receiver has room however long they stay", async () => {
    expect(await concernsOf(southWith(100))).toEqual([]);
    expect(run.findings.concerns).toEqual([]);
  });
});

test("a re-plan says which kind of limit on transfers it has", () => {
  const said = (runningTotal) => describeTransferLimit({ transferLimit: { maxTotal: 6, made: 4, runningTotal } });
  expect(said(true)).toEqual([expect.stringContaining("is a running total, and counts the 4")]);
  expect(said(false)).toEqual([expect.stringContaining("for this plan alone, on top of the 4")]);
});

test("the yardsticks of a run that is limited by work do not heed the clock", async ({ onTestFinished }) => {
  const file = new URL("../../solver/test/fixtures/exact/stay-open-through-a-dip.json", import.meta.url);
  const problem = problemSchema.parse(JSON.parse(readFileSync(file, "utf8")));
  let hours = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => 3_600_000 * hours++);
  onTestFinished(() => clock.mockRestore());
  expect((await solveYardsticks(problem, { work: 0.05 })).noTransfers.status).toBe("optimal");
});
