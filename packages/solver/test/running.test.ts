import { readFileSync } from "node:fs";
import { BadInput } from "@surgeplan/domain";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scorePlan, solve } from "../src/index.ts";
import { formulateCost } from "../src/milp/formulate.ts";
import { runHighs } from "../src/milp/run-highs.ts";
import { compile } from "../src/model/compile.ts";
import { evaluate, everythingOpen } from "../src/model/evaluate.ts";
import { PreparedProblem } from "../src/run/prepared-problem.ts";
import { assist } from "../src/run/prove.ts";
import { runThread } from "../src/run/run-thread.ts";
import { supervise } from "../src/run/supervise.ts";
import { ThreadContext } from "../src/run/thread-context.ts";
import { ThreadPool } from "../src/run/thread-pool.ts";
import { Budget, now } from "../src/search/budget.ts";
import { highs, parse, solveHere } from "./solve-here.ts";

const benchCase = (name) =>
  parse(JSON.parse(readFileSync(new URL(`../../../bench/cases/${name}.json`, import.meta.url), "utf8")));
const poolOf = (script) => new ThreadPool(new URL(`threads/${script}.mjs`, import.meta.url));
const hard = benchCase("five-icus-unlimited");
const twoLargeUnits = parse({
  days: 3,
  hospitals: [
    {
      id: "A",
      census: [1000.001, 0.001, 2001],
      units: [
        { id: "a", beds: 1000, level: 1, bedDayCost: 1000 },
        { id: "b", beds: 1000, level: 1, bedDayCost: 2000 },
      ],
    },
  ],
});
const LEAST_COST = 7_000_000;

describe("in a hurry", () => {
  test("the work of half a second comes within 1% of the best plan known, and has a bound", async () => {
    const problem = benchCase("five-icus-30-transfers");
    const plans = [];
    for (const seed of [1, 2, 3, 4, 5]) plans.push(await solveHere(problem, { role: "search", work: 1.2e6, seed }));
    const median = plans.sort((a, b) => a.cost - b.cost)[2];
    expect(median.cost).toBeLessThan(1.01 * 638.2);
    expect(median.rawBound).toBeGreaterThan(0.75 * median.cost);
    expect(median.rawBound).toBeLessThan(638.2);
  });

  test("HiGHS is still loaded where it can finish, or where there is a shortage", async () => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const loadsHighs = async (problem, seconds) => {
      const prepared = await PreparedProblem.prepare(problem);
      const load = vi.fn(async () => highs);
      const limits = { deadline: now() + 1000 * seconds, work: 2e4, proofShare: 1 };
      const assignment = { role: "prove", instance: prepared.instance, start: prepared.startFrom([]), seed: 1 };
      await runThread({ ...assignment, ...limits }, load, { send() {}, receive() {} });
      return load.mock.calls.length > 0;
    };
    const noTransfers = benchCase("five-icus-no-transfers");
    expect(await loadsHighs(hard, 0.6)).toBe(false);
    expect(await loadsHighs(noTransfers, 0.1)).toBe(false);
    expect(await loadsHighs(noTransfers, 0.6)).toBe(true);
    expect(await loadsHighs(twoLargeUnits, 0.1)).toBe(true);
    expect(await loadsHighs({ ...hard, maxOccupancy: 0.1 }, 0.6)).toBe(true);
  });
});

describe("solve", () => {
  test("gives the same plan for the same seed and work, and another for another seed", async () => {
    const run = (seed) => solve(hard, { work: 0.3, seed });
    // The first runs on new threads, and the last on ones that have been used.
    const [first, other, again] = [await run(1), await run(2), await run(1)];
    expect(again).toEqual(first);
    expect(other.transfers).not.toEqual(first.transfers);
    expect(first.status).toBe("feasible");
  });

  test("keeps the best plan so far when cancelled", async () => {
    const cancel = new AbortController();
    const seen = [];
    const onProgress = ({ plan }) => seen.push(plan) && cancel.abort();
    const plan = await solve(hard, { seconds: 3600, signal: cancel.signal, onProgress });
    expect(plan).toEqual(seen[0]);
    expect(scorePlan(hard, plan).faults).toEqual([]);
  });

  test("gives a checked plan even with no time to search", async () => {
    const plan = await solve(hard, { seconds: 0.001 });
    expect(scorePlan(hard, plan)).toMatchObject({ faults: [], cost: expect.closeTo(plan.cost) });
  });

  test.each([{ seconds: 0 }, { seconds: Number.NaN }, { work: -1 }, { seed: 0.5 }, { threads: 0 }])(
    "refuses %o",
    async (options) => {
      await expect(solve(hard, options)).rejects.toThrow(BadInput);
    },
  );

  test("never gives out a plan that the checker faults or prices differently", async () => {
    const prepared = await PreparedProblem.prepare(hard);
    const honest = prepared.startFrom([]);
    expect(() => prepared.check({ ...honest, cost: honest.cost - 1 })).toThrow("its cost is");
    const early = { usable: honest.solution.usable.map(() => 1), transfers: new Map() };
    expect(() => prepared.check(evaluate(prepared.instance, early))).toThrow("before its setup can end");
  });
});

test("a thread that assists proves far more than the linear relaxation's 528, and no more than a known plan's 638.2", async () => {
  const prepared = await PreparedProblem.prepare(benchCase("five-icus-30-transfers"));
  const known = { ...prepared.startFrom([]), shortage: 0, cost: 1e4 };
  const context = new ThreadContext(
    { instance: prepared.instance, start: known, seed: 1 },
    { send() {}, receive() {} },
  );
  assist(context, new Budget(Infinity, 7e6));
  expect(context.incumbent.bound).toBeGreaterThan(580);
  expect(context.incumbent.bound).toBeLessThan(638.2);
});

describe("HiGHS", () => {
  const instance = compile(twoLargeUnits, []);
  const formulation = () => formulateCost(instance, everythingOpen(instance), { shortage: 1, plain: true });

  test("no cost outweighs a sliver of shortage", async () => {
    expect(await solveHere(twoLargeUnits)).toMatchObject({ cost: LEAST_COST, shortagePatientDays: 1 });
  });

  test.each(["on", "off"])("finds the same optimum with presolve %s", (presolve) => {
    const { programme, read } = formulation();
    const found = [];
    const onSolution = (values) => found.push(evaluate(instance, read(values)));
    runHighs(highs, programme, new Budget(Infinity, Infinity), { options: { presolve }, onSolution });
    expect(found.at(-1)).toMatchObject({ cost: LEAST_COST, shortage: expect.closeTo(1, 6) });
  });

  test("1e-7 of a unit is rounded away, and the plan valued afresh", () => {
    const { programme, read } = formulation();
    const values = Float64Array.from(programme.names, (name) => (name.startsWith("usable_1") ? 1e-7 : 1 - 1e-7));
    expect(evaluate(instance, read(values))).toMatchObject({ cost: 3_000_000, shortage: expect.closeTo(1001.001) });
  });
});

describe("a thread", () => {
  async function run(pool, deadline) {
    const findings = [];
    const onFinding = (finding) => findings.push(finding) && "keep";
    await supervise([{}], {
      deadline,
      signal: undefined,
      onFinding,
      pool,
    });
    return findings;
  }

  test("that never returns is ended at the deadline, with what it found, and the next solve runs", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const findings = [];
    const onFinding = (finding) => findings.push(finding) && vi.advanceTimersByTime(3_600_000) && "keep";
    const pool = poolOf("hangs");
    await supervise([{}], { deadline: now() + 3_600_000, signal: undefined, onFinding, pool });
    vi.useRealTimers();
    expect(findings).toEqual([{ kind: "bound", cost: 7 }]);
    expect((await solve(twoLargeUnits, { work: 1 })).cost).toBe(LEAST_COST);
  });

  test("that finishes takes the next solve too", async () => {
    const pool = poolOf("names-itself");
    const first = await run(pool, Infinity);
    expect(first).toHaveLength(1);
    expect(await run(pool, Infinity)).toEqual(first);
  });

  test("that aborts keeps what it found, and 100 in a row leave no memory behind", async () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const pool = poolOf("aborts");
    await run(pool, Infinity);
    const before = process.memoryUsage.rss();
    for (let i = 0; i < 100; i++) expect(await run(pool, Infinity)).toEqual([{ kind: "bound", cost: 7 }]);
    // Keeping every thread's memory would add 1,000 MB.
    expect(process.memoryUsage.rss() - before).toBeLessThan(200e6);
    expect(warn).toHaveBeenCalledTimes(101);
    warn.mockRestore();
  });
});

test("a deadline that passes while the threads start sets no negative timer", async () => {
  const deadline = now() + 60_000;
  const clock = vi.spyOn(performance, "now").mockReturnValue(1e9).mockReturnValueOnce(0);
  const timer = vi.spyOn(globalThis, "setTimeout");
  const pool = poolOf("hangs");
  // Nothing is awaited while the clock is false, so no other code can read it or set a timer.
  const supervising = supervise([{}], { deadline, signal: undefined, onFinding: () => "keep", pool });
  const delays = timer.mock.calls.map(([, delay]) => delay);
  clock.mockRestore();
  timer.mockRestore();
  await supervising;
  expect(delays).toEqual([0]);
});
