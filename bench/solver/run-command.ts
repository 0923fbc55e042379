import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Plan, type Problem, planSchema, problemSchema } from "@surgeplan/domain";
import { scorePlan } from "@surgeplan/solver/score";

const BIN = join(import.meta.dirname, "../../bin/surgeplan.mjs");
const REPORT_MEMORY = `data:text/javascript,import {isMainThread} from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

export interface Measured<Result> {
  result: Result;
  seconds: number;
  megabytes: number;
}

/** Runs the real command in a process of its own, so that start-up and peak memory are counted. */
export function runCommand(args: (string | number)[]): Measured<unknown> {
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_MEMORY, BIN, ...args.map(String), "--json"],
    { encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0 || stderr.includes("Warning")) throw new Error(stderr);
  return { result: JSON.parse(stdout), seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

export function readProblem(path: string): Problem {
  return problemSchema.parse(JSON.parse(readFileSync(path, "utf8")));
}

export function assertChecked(problem: Problem, plan: Plan): void {
  const { faults, cost, shortagePatientDays } = scorePlan(problem, plan);
  if (faults.length > 0 || shortagePatientDays > 0 || Math.abs(cost - plan.cost) > 0.01) {
    throw new Error(`A plan failed its check: cost ${cost}, shortage ${shortagePatientDays}. ${faults.join("; ")}`);
  }
}

export function runPlan(path: string, seconds: number, seed: number): Measured<Plan> {
  const run = runCommand(["plan", path, "--seconds", seconds, "--seed", seed]);
  const plan = planSchema.parse(run.result);
  assertChecked(readProblem(path), plan);
  return { ...run, result: plan };
}
