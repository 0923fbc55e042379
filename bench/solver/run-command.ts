import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Plan, type Problem, planSchema, problemSchema } from "@surgeplan/domain";
import { scorePlan } from "@surgeplan/solver/score";

const BIN = join(import.meta.dirname, "../../bin/surgeplan.mjs");
const REPORT_USAGE = `data:text/javascript,import {isMainThread} from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

export interface Measured<Result> {
  result: Result;
  seconds: number;
  megabytes: number;
  /** Processor time over wall time. Well under 2 means that something else was using the machine. */
  cores: number;
}

/** Runs the real command in a process of its own, so that start-up and peak memory are counted. */
export function runCommand(args: (string | number)[]): Measured<unknown> {
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_USAGE, BIN, ...args.map(String), "--json"],
    { encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  const seconds = (performance.now() - began) / 1000;
  // Node's own warnings, such as that a thread died, spoil a measurement. Those about the plan do not.
  if (status !== 0 || /^\(node:\d+\)/m.test(stderr)) throw new Error(stderr);
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
  const cores = (usage.userCPUTime + usage.systemCPUTime) / 1e6 / seconds;
  return { result: JSON.parse(stdout), seconds, megabytes: usage.maxRSS / 1024, cores };
}

export function readProblem(path: string): Problem {
  return problemSchema.parse(JSON.parse(readFileSync(path, "utf8")));
}

export function assertChecked(problem: Problem, plan: Plan, shortage = 0): void {
  const { faults, cost, shortagePatientDays } = scorePlan(problem, plan);
  if (faults.length > 0 || Math.abs(shortagePatientDays - shortage) > 0.01 || Math.abs(cost - plan.cost) > 0.01) {
    throw new Error(`A plan failed its check: cost ${cost}, shortage ${shortagePatientDays}. ${faults.join("; ")}`);
  }
}

export function runPlan(path: string, seconds: number, seed: number, { mayBeShort = false } = {}): Measured<Plan> {
  const run = runCommand(["plan", path, "--seconds", seconds, "--seed", seed]);
  const plan = planSchema.parse(run.result);
  assertChecked(readProblem(path), plan, mayBeShort ? plan.shortagePatientDays : 0);
  return { ...run, result: plan };
}

/** Gives `use` the path of a file that holds the problem, for as long as it runs. */
export function withFile<Result>(problem: Problem, use: (path: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-bench-"));
  const path = join(folder, "problem.json");
  try {
    writeFileSync(path, JSON.stringify(problem));
    return use(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
