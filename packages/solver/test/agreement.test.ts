import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HospitalBounds } from "../src/bound/by-hospital.ts";
import { lagrangianBound } from "../src/bound/lagrangian-bound.ts";
import { branchOnBeds } from "../src/bound/paths/branching.ts";
import { PathRelaxation } from "../src/bound/paths/path-relaxation.ts";
import { cheapestSchedule } from "../src/bound/unit-path.ts";
import { formulateCost, formulateShortage } from "../src/milp/formulate.ts";
import { runHighs } from "../src/milp/run-highs.ts";
import { compile } from "../src/model/compile.ts";
import { evaluate, everythingOpen } from "../src/model/evaluate.ts";
import { scoreWithMargins } from "../src/score/score-plan.ts";
import { Budget } from "../src/search/budget.ts";
import { Random } from "../src/search/random.ts";
import { largestError } from "../src/uncertainty/largest-error.ts";
import { marginOf } from "../src/uncertainty/margins.ts";
import { problems, rulesAgree } from "./random-problems.ts";
import { highs, solveHere } from "./solve-here.ts";

const runs = (count) => ({
  seed: 20260105,
  numRuns: count * Number(process.env.SURGEPLAN_MORE_RUNS ?? 1),
  endOnFailure: true,
  unbiased: true,
});

function* transferChoices(options, most) {
  yield [];
  if (most === 0) return;
  for (const [i, option] of options.entries()) {
    for (const rest of transferChoices(options.slice(i), most - 1)) yield [option, ...rest];
  }
}

/** Every plan there is, judged by the checker alone. Null if none keeps the rules. */
function bruteForce(problem) {
  const { hospitals, days } = problem;
  const margins = hospitals.map(marginOf);
  const range = [...Array(days).keys()];
  const options = hospitals.flatMap((a) =>
    hospitals.flatMap((b) => (a === b ? [] : range.map((day) => ({ day, from: a.id, to: b.id, patients: 1 })))),
  );
  const aim = (score) => (problem.aim === "surgeBedDays" ? score.surgeBedDays : score.cost);
  let best = null;
  for (let bits = 0; bits < 2 ** (days * hospitals.flatMap(({ units }) => units).length); bits++) {
    let bit = 0;
    const rows = (units) => Object.fromEntries(units.map(({ id }) => [id, range.map(() => (bits >> bit++) & 1)]));
    const usable = Object.fromEntries(hospitals.map(({ id, units }) => [id, rows(units)]));
    for (const transfers of transferChoices(options, problem.transfers?.maxTotal ?? 0)) {
      const score = scoreWithMargins(problem, { usable, transfers }, margins);
      const less = (best?.shortage ?? Infinity) - score.shortagePatientDays;
      if (score.faults.length === 0 && (less > 1e-6 || (less > -1e-6 && aim(score) < best.value))) {
        best = { shortage: score.shortagePatientDays, value: aim(score) };
      }
    }
  }
  return best;
}

function plainMilp(problem) {
  const weights = problem.aim === "surgeBedDays" ? { cost: 0, surgeBed: 1 } : undefined;
  const instance = compile(problem, problem.hospitals.map(marginOf), weights);
  const optimum = ({ programme, read }, fallback) => {
    let solution = fallback;
    const onSolution = (values) => (solution = read(values));
    runHighs(highs, programme, new Budget(Infinity, Infinity), { options: { mip_rel_gap: 0 }, onSolution });
    return evaluate(instance, solution);
  };
  const start = everythingOpen(instance);
  const { solution, shortage } = optimum(formulateShortage(instance, start), start);
  const best = optimum(formulateCost(instance, solution, { shortage, plain: true }), solution);
  return { shortage, value: best.cost, best };
}

function expectOptimum(problem, plan, best) {
  expect(plan.shortagePatientDays).toBeCloseTo(best.shortage, 4);
  if (problem.aim === "surgeBedDays") {
    expect([plan.surgeBedDays, plan.surgeBedDaysBound]).toEqual([best.value, best.value]);
  } else {
    expect(plan.cost).toBeCloseTo(best.value, 1);
    expect(plan.rawBound).toBeLessThanOrEqual(best.value + 1e-4);
    expect(plan.status).toBe("optimal");
  }
}

describe("on random small problems with every rule", () => {
  test.each([
    { hospitals: 1, units: 3, days: 3, maxTransfers: 0 },
    { hospitals: 1, units: 1, days: 8, maxTransfers: 0 },
    { hospitals: 2, units: 1, days: 3, maxTransfers: 2 },
  ])("the engine agrees with brute force, on the optimum and on whether rules conflict: %o", async (shape) => {
    const property = fc.asyncProperty(problems(shape), async (problem) => {
      const best = bruteForce(problem);
      expect(rulesAgree(problem)).toBe(best !== null);
      if (best) expectOptimum(problem, await solveHere(problem), best);
    });
    await fc.assert(property, runs(25));
  });

  test("a unit's shortest path is the cheapest schedule that the checker allows, whatever its beds earn", async () => {
    const days = 7;
    const alone = problems({ hospitals: 1, units: 1, days, maxTransfers: 0 }).filter(rulesAgree);
    const pays = fc.array(fc.integer({ min: 0, max: 6 }), { minLength: days, maxLength: days });
    const property = fc.property(alone, pays, (drawn, pay) => {
      const problem = { ...drawn, adopted: undefined };
      const [{ id, units }] = problem.hospitals;
      const earned = (beds) => pay.reduce((sum, price, day) => sum + price * beds[day], 0);
      const allowed = Array.from({ length: 2 ** days }, (_, bits) => {
        const usable = { [id]: { [units[0].id]: pay.map((_, day) => (bits >> day) & 1) } };
        const { faults, costs, hospitals } = scoreWithMargins(problem, { usable, transfers: [] }, []);
        const beds = hospitals[0].usableBeds;
        return faults.length > 0
          ? []
          : { beds, value: costs.bedDays + costs.unitDays + costs.conversions - earned(beds) };
      }).flat();
      const { value, beds } = cheapestSchedule(compile(problem, []).units[0], Float64Array.from(pay));
      expect(value).toBe(Math.min(...allowed.map((schedule) => schedule.value)));
      expect(allowed).toContainEqual({ beds: [...beds], value });
    });
    await fc.assert(property, runs(100));
  });

  const larger = problems({ hospitals: 3, units: 3, days: 6 }).filter(rulesAgree);

  test("the engine agrees with the plain MILP", async () => {
    const property = fc.asyncProperty(larger, async (problem) => {
      expectOptimum(problem, await solveHere(problem), plainMilp(problem));
    });
    await fc.assert(property, runs(25));
  });

  test("neither the prices nor the hospitals' own bounds pass the optimum", async () => {
    const property = fc.property(larger, (drawn) => {
      const problem = { ...drawn, aim: "cost" };
      const instance = compile(problem, problem.hospitals.map(marginOf));
      const { best } = plainMilp(problem);
      const unlimited = new Budget(Infinity, Infinity);
      const dual = lagrangianBound(instance, best.shortage, unlimited);
      const hospitals = new HospitalBounds(instance, dual, best.shortage);
      const bounds = [dual.bound, hospitals.total];
      for (const hospital of instance.hospitals.keys()) hospitals.raise(highs, hospital, best, unlimited);
      expect(Math.max(...bounds, hospitals.total)).toBeLessThanOrEqual(best.cost + 1e-3);
      if (!problem.transfers && !problem.adopted && best.shortage === 0)
        expect(hospitals.total).toBeCloseTo(best.cost, 1);
    });
    await fc.assert(property, runs(25));
  });
});

describe("the hospitals' paths", () => {
  /** With a large, dear unit to fall back on, most of these have a plan with no shortage. */
  const roomy = (shape) =>
    fc
      .tuple(problems(shape), fc.integer({ min: 1, max: 3 }))
      .map(([problem, beds]) => ({
        ...problem,
        hospitals: problem.hospitals.map(({ units: [first, ...rest], ...hospital }) => ({
          ...hospital,
          units: [{ ...first, beds: first.beds + 2 * beds, setupDays: 0, setupDaysLeft: undefined }, ...rest],
        })),
      }))
      .filter((problem) => problem.transfers && rulesAgree(problem));
  const instanceOf = (problem) =>
    compile(
      problem,
      problem.hospitals.map(marginOf),
      problem.aim === "surgeBedDays" ? { cost: 0, surgeBed: 1 } : undefined,
    );
  const work = (moves) => new Budget(Infinity, moves);

  /** The linear relaxation's bound, and then every bound that the paths give, with and without branching. */
  function boundsOf(instance, best) {
    const dual = lagrangianBound(instance, 0, work(Infinity));
    const paths = new PathRelaxation(instance, new Random(1));
    const root = paths.root(dual, best);
    const round = paths.workOfRound(root);
    const before = [...paths.prove(root, work(10 * round))];
    paths.ascend(root, [0.06, 0.003], work(100 * round));
    const after = [...paths.prove(root, work(50 * round))];
    const branched = [...branchOnBeds(paths, root, { least: -1e6, most: 1e6 }, work(450 * round))];
    return { linear: dual.bound, byPaths: [...before, ...after, ...branched] };
  }

  test.each([
    { judge: bruteForce, shape: { hospitals: 2, units: 1, days: 3, maxTransfers: 2 } },
    { judge: plainMilp, shape: { hospitals: 3, units: 3, days: 6 } },
  ])(
    "never pass the optimum by $judge.name, and close much of the linear relaxation's gap",
    async ({ judge, shape }) => {
      const gaps = { linear: 0, byPaths: 0 };
      const property = fc.property(roomy(shape), (problem) => {
        const optimum = judge(problem);
        fc.pre(optimum.shortage === 0);
        const instance = instanceOf(problem);
        const { linear, byPaths } = boundsOf(instance, evaluate(instance, everythingOpen(instance)));
        expect(Math.max(...byPaths)).toBeLessThanOrEqual(optimum.value + 1e-4);
        gaps.linear += optimum.value - linear;
        gaps.byPaths += optimum.value - Math.max(...byPaths);
      });
      await fc.assert(property, runs(20));
      expect(gaps.byPaths).toBeLessThan(0.8 * gaps.linear);
    },
  );
});

test("the worst case of an uncertainty set is the optimum of its linear programme", async () => {
  const amounts = fc.array(
    fc.integer({ min: 0, max: 12 }).map((n) => n / 2),
    { minLength: 7, maxLength: 7 },
  );
  const sets = fc.record({ most: amounts, rise: amounts, fall: amounts, total: fc.integer({ min: 0, max: 20 }) });
  const property = fc.property(sets, amounts, (set, weights) => {
    const terms = (weight) => weights.map((_, t) => `${weight(t)} e${t}`).join(" + ");
    const ramps = weights
      .slice(1)
      .flatMap((_, t) => [`e${t + 1} - e${t} <= ${set.rise[t + 1]}`, `e${t} - e${t + 1} <= ${set.fall[t + 1]}`]);
    const bounds = set.most.map((most, t) => `0 <= e${t} <= ${most}`);
    const lp = [
      "Maximize",
      terms((t) => weights[t]),
      "Subject To",
      `${terms(() => 1)} <= ${set.total}`,
      ...ramps,
      "Bounds",
      ...bounds,
      "End",
    ];
    expect(largestError(set, weights)).toBeCloseTo(highs.solve(lp.join("\n")).ObjectiveValue, 6);
  });
  await fc.assert(property, runs(200));
});
