import { availableParallelism } from "node:os";
import type { Plan } from "@surgeplan/domain";
import { describeTransferLimit } from "@surgeplan/planning/wording";
import type { Progress } from "@surgeplan/solver";
import { solverThreads } from "@surgeplan/solver/threads";
import { Command } from "commander";
import { figure } from "../layout.ts";
import { printJson, printLines, warn } from "../output.ts";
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
import { addProblemFlags, type LoadedProblem, loadProblem, type ProblemFlags } from "../planning/problem-source.ts";

const DEFAULT_SECONDS = 10;
/** Shares of the time. */
const YARDSTICK_SHARE = 0.15;
const DESCRIBING_SHARE = 0.05;
/** Few enough simulated futures to fit in that share. `stress` runs more. */
const QUICK_RUNS = 200;

interface PlanFlags extends ProblemFlags, EffortFlags {
  json?: boolean;
  explain?: boolean;
}

function showProgress({ elapsedSeconds, cost, bound, shortagePatientDays }: Progress): void {
  const figures = `cost ${figure(cost)}, bound ${figure(bound)}, shortage ${figure(shortagePatientDays)}`;
  console.error(`${elapsedSeconds.toFixed(1).padStart(5)} s  ${figures}`);
}

/** What to expect of a plan from a forecast, whose own figures are for the worst case. */
async function describeOutlook({ problem, forecast }: LoadedProblem, plan: Plan, seed?: number): Promise<string[]> {
  if (!forecast) return [];
  const { describeExpectation, stress } = await import("@surgeplan/planning");
  return [describeExpectation(await stress({ problem, plan, forecast, settings: { runs: QUICK_RUNS, seed } }))];
}

async function plan(path: string | undefined, flags: PlanFlags): Promise<void> {
  // The first thread has loaded by now, which leaves its core free for the second.
  solverThreads.warm(Math.min(2, availableParallelism()));
  const loaded = await loadProblem(path, flags);
  const { problem } = loaded;
  const { explainPlan, scorePlan, yardsticks } = await import("@surgeplan/solver");
  const { concernsAbout, findPlan } = await import("@surgeplan/planning/solving");
  const effort = effortOf(flags, DEFAULT_SECONDS);
  const compared = flags.explain || !flags.json ? await yardsticks(problem, effort(YARDSTICK_SHARE)) : undefined;
  const plan = await findPlan(problem, {
    ...effort(compared ? 1 - DESCRIBING_SHARE : 1),
    work: flags.work,
    headStart: compared?.noTransfers,
    onProgress: showProgress,
  });
  const score = scorePlan(problem, plan);
  warn(concernsAbout(problem, plan, score));
  const reasons = flags.explain ? explainPlan(problem, plan) : undefined;
  if (flags.json) return printJson({ ...plan, yardsticks: compared, reasons });

  printLines([
    ...(await describeOutlook(loaded, plan, flags.seed)),
    describeTotals(problem, score),
    describeProof(plan),
    ...describeTransferLimit(plan),
    ...describeShortages(problem, score),
    ...(compared ? describeYardsticks(plan, compared) : []),
    ...describeUnits(problem, score),
    ...describeTransfers(problem, plan.transfers),
    ...(reasons ? describeReasons(problem, reasons) : []),
  ]);
}

export function planCommand(): Command {
  const command = new Command("plan")
    .description("Choose which units to open when, and which arriving patients to transfer")
    .option("--json", "print the plan as JSON")
    .option("--explain", "give the reason for each opening and transfer; with --json, the yardsticks too");
  return addProblemFlags(addEffortFlags(command, DEFAULT_SECONDS)).action(plan);
}
