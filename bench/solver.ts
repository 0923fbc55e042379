// npm run bench solver [plans|instant|small|baseline|bounds|unseen|frontier|scale ...] [part of a case's name]
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { frontierSchema, type Plan } from "@surgeplan/domain";
import { frontierProblem, solve } from "@surgeplan/solver";
import { type Case, loadCases } from "./solver/cases.ts";
import { heldOutRegions } from "./solver/held-out.ts";
import { assertChecked, readProblem, runCommand, runPlan, withFile } from "./solver/run-command.ts";
import { syntheticRegion } from "./solver/synthetic-region.ts";

const SEEDS = [1, 2, 3, 4, 5];

const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
const figure = (value: number): string =>
  Number.isFinite(value) ? value.toLocaleString("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 }) : "none";
const percent = (share: number): string => `${(100 * share).toFixed(2).replace("-0.00", "0.00")}%`;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
const gapOf = ({ cost, bound }: Plan): number => 1 - bound / cost;
const secondsFor = ({ path }: Case): number => (readProblem(path).hospitals.length > 20 ? 30 : 10);

function heading(...names: string[]): void {
  console.log();
  row(...names);
  row(...names.map((_, column) => (column === 0 ? "---" : "---:")));
}

function plans(cases: Case[]): void {
  heading(
    "Case",
    "Limit",
    "Best known",
    "Best seed",
    "Worst seed",
    "Worst against best known",
    "Worst proven gap",
    "Longest",
    "Most memory",
    "Fewest cores",
  );
  for (const entry of cases) {
    const runs = SEEDS.map((seed) => runPlan(entry.path, secondsFor(entry), seed));
    const costs = runs.map(({ result }) => result.cost);
    row(
      entry.name,
      `${secondsFor(entry)} s`,
      ...[entry.known.cost, Math.min(...costs), Math.max(...costs)].map(figure),
      percent(Math.max(...costs) / entry.known.cost - 1),
      percent(Math.max(...runs.map(({ result }) => gapOf(result)))),
      `${Math.max(...runs.map(({ seconds }) => seconds)).toFixed(2)} s`,
      `${Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0)} MB`,
      Math.min(...runs.map(({ cores }) => cores)).toFixed(1),
    );
  }
}

/** The whole command at `--seconds 1`, against the same command given 30 s. */
function instant(cases: Case[]): void {
  heading("Case", "Cost at 30 s", "Median at 1 s", "Above", "Worst seed above", "Longest", "Fewest cores");
  for (const { name, path } of cases) {
    const patient = runPlan(path, 30, 1).result.cost;
    const runs = SEEDS.map((seed) => runPlan(path, 1, seed, { mayBeShort: true }));
    if (runs.some(({ result }) => result.shortagePatientDays > 0)) {
      row(name, figure(patient), "short of beds");
      continue;
    }
    const costs = runs.map(({ result }) => result.cost);
    row(
      name,
      figure(patient),
      figure(median(costs)),
      percent(median(costs) / patient - 1),
      percent(Math.max(...costs) / patient - 1),
      `${Math.max(...runs.map(({ seconds }) => seconds)).toFixed(2)} s`,
      Math.min(...runs.map(({ cores }) => cores)).toFixed(1),
    );
  }
}

/** Small solves one after another, as a replay makes them. Only the first has to start a thread. */
async function small(): Promise<void> {
  const problem = syntheticRegion({ hospitals: 4, unitsEach: 6, days: 21, seed: 1 });
  const milliseconds: number[] = [];
  for (let seed = 1; seed <= 12; seed++) {
    const before = process.cpuUsage();
    await solve(problem, { work: 0.3, threads: 1, seed });
    const { user, system } = process.cpuUsage(before);
    milliseconds.push((user + system) / 1000);
  }
  heading("Twelve solves at `work: 0.3`", "The first", "The median");
  row("Processor time", `${milliseconds[0]?.toFixed(0)} ms`, `${median(milliseconds).toFixed(0)} ms`);
}

/** HiGHS uses one core, so two cases run at a time, each for twice the engine's limit: the same processor time. */
async function baseline(cases: Case[]): Promise<void> {
  const script = join(import.meta.dirname, "solver/plain-milp.ts");
  const waiting = cases.toSorted((a, b) => secondsFor(b) - secondsFor(a));
  const results = new Map<Case, number[]>();
  const core = async (): Promise<void> => {
    for (let entry = waiting.shift(); entry; entry = waiting.shift()) {
      const { stdout } = await promisify(execFile)(process.execPath, [script, entry.path, `${2 * secondsFor(entry)}`]);
      results.set(entry, stdout.trim().split(" ").map(Number));
    }
  };
  await Promise.all([core(), core()]);
  heading("Case", "Limit", "Plain MILP's cost", "Its bound");
  for (const entry of cases) row(entry.name, `${2 * secondsFor(entry)} s`, ...(results.get(entry) ?? []).map(figure));
}

function bounds(cases: Case[]): void {
  heading("Case", "Cost at 60 s", "Bound", "Bound known before", "Proven gap", "Memory", "Cores");
  for (const { name, path, known } of cases) {
    const { result, megabytes, cores } = runPlan(path, 60, 1);
    const figures = [result.cost, result.bound, known.lowerBound].map((value) => value.toFixed(2));
    row(name, ...figures, percent(gapOf(result)), `${megabytes.toFixed(0)} MB`, cores.toFixed(1));
  }
}

function frontier(cases: Case[]): void {
  for (const { name, path, known } of cases) {
    if (!known.frontier) continue;
    const run = runCommand(["frontier", path, "--budgets", Object.keys(known.frontier).join(), "--seconds", 30]);
    const { points } = frontierSchema.parse(run.result);
    for (const { maxTransfers, plan } of points) assertChecked(frontierProblem(readProblem(path), maxTransfers), plan);
    heading(
      `Transfers (${name}, ${run.seconds.toFixed(1)} s, ${run.cores.toFixed(1)} cores)`,
      ...Object.keys(known.frontier),
    );
    row("Surge bed-days", ...points.map(({ surgeBedDays }) => surgeBedDays));
    row("Best known", ...Object.values(known.frontier));
    row("Proven least", ...points.map(({ plan }) => plan.surgeBedDaysBound ?? 0));
  }
}

function unseen(): void {
  heading("Held-out region, 20 s", "Cost", "Bound", "Proven gap", "Shortage", "Proven least", "Cores");
  for (const [name, problem] of Object.entries(heldOutRegions())) {
    const { result, cores } = withFile(problem, (path) => runPlan(path, 20, 1, { mayBeShort: true }));
    const shortages = [result.shortagePatientDays, result.shortageBound ?? 0].map(figure);
    row(name, figure(result.cost), figure(result.bound), percent(gapOf(result)), ...shortages, cores.toFixed(1));
  }
}

function scale(): void {
  const region = syntheticRegion({ hospitals: 200, unitsEach: 25, days: 56, seed: 1 });
  heading("200 hospitals, 5,000 units, 56 days", "Cost", "Bound", "Proven gap", "Took", "Memory", "Cores");
  for (const limit of [10, 120]) {
    const { result, seconds, megabytes, cores } = withFile(region, (path) => runPlan(path, limit, 1));
    const figures = [figure(result.cost), figure(result.bound), percent(gapOf(result))];
    row(`${limit} s`, ...figures, `${seconds.toFixed(2)} s`, `${megabytes.toFixed(0)} MB`, cores.toFixed(1));
  }
}

const PARTS = { plans, instant, small, baseline, bounds, unseen, frontier, scale };
const args = process.argv.slice(2);
const names = args.filter((arg) => !Object.hasOwn(PARTS, arg));
const cases = loadCases().filter(({ name }) => names.length === 0 || names.some((part) => name.includes(part)));
for (const [name, run] of Object.entries(PARTS)) {
  if (args.includes(name) || names.length === args.length) await run(cases);
}
