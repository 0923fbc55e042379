import type { Progress } from "@surgeplan/solver";
import { Command } from "commander";
import { figure } from "../layout.ts";
import { printJson, printLines } from "../output.ts";
import {
  describeProof,
  describeReasons,
  describeShortages,
  describeTotals,
  describeTransfers,
  describeUnits,
  describeYardsticks,
} from "../planning/describe-plan.ts";
import { addEffortFlags, type EffortFlags, effortOf } from "../planning/effort-flags.ts";
import { addProblemFlags, loadProblem, type ProblemFlags } from "../planning/problem-source.ts";

const DEFAULT_SECONDS = 10;
/** Shares of the time. */
const YARDSTICK_SHARE = 0.15;
const DESCRIBING_SHARE = 0.05;

interface PlanFlags extends ProblemFlags, EffortFlags {
  json?: boolean;
  explain?: boolean;
}

function showProgress({ elapsedSeconds, cost, bound, shortagePatientDays }: Progress): void {
  const figures = `cost ${figure(cost)}, bound ${figure(bound)}, shortage ${figure(shortagePatientDays)}`;
  console.error(`${elapsedSeconds.toFixed(1).padStart(5)} s  ${figures}`);
}

async function plan(path: string | undefined, flags: PlanFlags): Promise<void> {
  const problem = await loadProblem(path, flags);
  const { explainPlan, scorePlan, solve, yardsticks } = await import("@surgeplan/solver");
  const effort = effortOf(flags, DEFAULT_SECONDS);
  const compared = flags.explain || !flags.json ? await yardsticks(problem, effort(YARDSTICK_SHARE)) : undefined;
  const startFrom = compared && [compared.noTransfers];
  const plan = await solve(problem, {
    ...effort(compared ? 1 - DESCRIBING_SHARE : 1),
    startFrom,
    onProgress: showProgress,
  });
  const reasons = flags.explain ? explainPlan(problem, plan) : undefined;
  if (flags.json) return printJson({ ...plan, yardsticks: compared, reasons });

  const score = scorePlan(problem, plan);
  const lines = [
    describeTotals(score),
    describeProof(plan),
    ...describeShortages(problem, score),
    ...(compared ? describeYardsticks(plan, compared) : []),
    ...describeUnits(problem, score),
    ...describeTransfers(problem, plan.transfers),
    ...(reasons ? describeReasons(problem, reasons) : []),
  ];
  printLines(lines);
}

export function planCommand(): Command {
  const command = new Command("plan")
    .description("Choose which units to open when, and which arriving patients to transfer")
    .option("--json", "print the plan as JSON")
    .option("--explain", "give the reason for each opening and transfer; with --json, the yardsticks too");
  return addProblemFlags(addEffortFlags(command, DEFAULT_SECONDS)).action(plan);
}
