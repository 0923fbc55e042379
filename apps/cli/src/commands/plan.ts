import type { Progress } from "@surgeplan/solver";
import { Command } from "commander";
import {
  describeProof,
  describeShortages,
  describeTotals,
  describeTransfers,
  describeUnits,
  figure,
} from "../planning/describe-plan.ts";
import { addEffortFlags, type EffortFlags, effortOf } from "../planning/flags.ts";
import { addProblemFlags, loadProblem, type ProblemFlags } from "../planning/problem-source.ts";

const DEFAULT_SECONDS = 10;

interface PlanFlags extends ProblemFlags, EffortFlags {
  json?: boolean;
}

function showProgress({ elapsedSeconds, cost, bound, shortagePatientDays }: Progress): void {
  const figures = `cost ${figure(cost)}, bound ${figure(bound)}, shortage ${figure(shortagePatientDays)}`;
  console.error(`${elapsedSeconds.toFixed(1).padStart(5)} s  ${figures}`);
}

async function plan(path: string | undefined, flags: PlanFlags): Promise<void> {
  const problem = await loadProblem(path, flags);
  const { scorePlan, solve } = await import("@surgeplan/solver");
  const plan = await solve(problem, { ...effortOf(flags, DEFAULT_SECONDS), onProgress: showProgress });
  if (flags.json) return console.log(JSON.stringify(plan));
  const score = scorePlan(problem, plan);
  const lines = [
    describeTotals(score),
    describeProof(plan),
    ...describeShortages(problem, score),
    ...describeUnits(problem, score),
    ...describeTransfers(problem, plan.transfers),
  ];
  console.log(lines.join("\n"));
}

export function planCommand(): Command {
  const command = new Command("plan")
    .description("Choose which units to open when, and which arriving patients to transfer")
    .option("--json", "print the plan as JSON");
  return addProblemFlags(addEffortFlags(command, DEFAULT_SECONDS)).action(plan);
}
