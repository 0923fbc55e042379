import { type Plan, type Problem, parseInput } from "@surgeplan/domain";
import type { RunOptions } from "@surgeplan/forecasting";
import { ENGINE_VERSION } from "@surgeplan/solver/score";
import { type Effort, findPlan, isRepeatable } from "./find-plan.ts";
import { examinePlan } from "./findings/examine.ts";
import { describeTransferLimit } from "./findings/in-words.ts";
import type { Findings, PlannedRun, RunInputs } from "./findings/schema.ts";
import { solveYardsticks, yardstickOf } from "./findings/yardsticks.ts";
import { type PosedProblem, type ProblemRequest, poseProblem } from "./problem/pose-problem.ts";
import { planWithinRisk } from "./risk/limit-risk.ts";
import type { Risk } from "./risk/schema.ts";
import { type ScenarioSettings, scenarioSettingsSchema } from "./scenario/schema.ts";

/** Aborting rejects until there is a plan. From then on it ends the search, and the best so far is the result. */
export interface PlanOptions extends RunOptions {
  /** For a search against the clock. */
  threads?: number;
  /** Called with each better plan. */
  onPlan?: (best: Plan) => void;
}

interface Solved extends Pick<Findings, "riskLimit"> {
  problem: Problem;
  plan: Plan;
  risk?: Risk;
}

/** A search limited by work leaves the threads to the solver, since their number is part of what makes it repeatable. */
function effortOf({ seconds, work, seed }: ScenarioSettings, { threads }: PlanOptions): Effort {
  return work ? { work, seed } : { seconds, seed, threads };
}

function search(problem: Problem, noTransfers: Plan, effort: Effort, { signal, onPlan }: PlanOptions): Promise<Plan> {
  // The yardstick's bounds hold only for plans with no transfers.
  const unproven = { ...noTransfers, bound: 0, shortageBound: undefined, surgeBedDaysBound: undefined };
  if (!isRepeatable(effort)) onPlan?.({ ...unproven, status: "feasible" });
  return findPlan(problem, { ...effort, signal, headStart: noTransfers, onProgress: ({ plan }) => onPlan?.(plan) });
}

async function limitRisk(
  posed: PosedProblem,
  plan: Plan,
  settings: ScenarioSettings,
  options: PlanOptions,
): Promise<Solved> {
  const { problem } = posed;
  const { maxRisk } = settings;
  if (maxRisk === undefined) return { problem, plan };
  const limited = await planWithinRisk(
    { problem, plan, maxRisk, forecast: posed.forecast?.quantiles, effort: effortOf(settings, options) },
    { onProgress: options.onProgress, stop: options.signal },
  );
  const { met, before } = limited;
  const without = { ...yardstickOf(before.plan), worstChance: before.risk.worst.chance };
  const riskLimit = { maxRisk, met, without, stopped: options.signal?.aborted };
  return { problem: limited.problem, plan: limited.plan, risk: limited.risk, riskLimit };
}

/** Data and a scenario become a plan, with all that is found out about it. */
export async function planScenario(request: ProblemRequest, options: PlanOptions = {}): Promise<PlannedRun> {
  const { signal, onProgress } = options;
  const settings = parseInput(scenarioSettingsSchema, request.settings, "The plan's settings");
  const effort = effortOf(settings, options);
  const posed = await poseProblem(request, options);

  onProgress?.({ done: 0, step: "Planning with no transfers, to compare" });
  let compared = await solveYardsticks(posed.problem, effort, signal);
  signal?.throwIfAborted();

  const best = await search(posed.problem, compared.noTransfers, effort, options);
  const { problem, plan, risk, riskLimit } = await limitRisk(posed, best, settings, options);
  const padded = problem !== posed.problem;
  if (padded) compared = await solveYardsticks(problem, effort);

  onProgress?.({ done: 1, step: "Checking the plan and simulating its risk" });
  const inputs: RunInputs = { forecast: posed.forecast?.quantiles, unpadded: padded ? posed.problem : undefined };
  const findings: Findings = {
    ...(await examinePlan(problem, plan, inputs, risk)),
    riskLimit,
    threads: effort.threads,
    yardsticks: {
      noTransfers: problem.transfers && yardstickOf(compared.noTransfers),
      thresholdRule: yardstickOf(compared.thresholdRule),
    },
    forecast: posed.forecast && { name: posed.forecast.name, asOf: posed.forecast.quantiles.asOf },
    meanStays: posed.stays.map(({ hospital, meanDays }) => ({ hospital, days: meanDays })),
    warnings: [...posed.warnings, ...describeTransferLimit(plan)],
  };
  return { problem, plan, findings, inputs, seed: settings.seed, engineVersion: ENGINE_VERSION };
}
