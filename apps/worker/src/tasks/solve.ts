import type { Plan, Problem } from "@surgeplan/domain";
import { type AnyForecast, planWithinRisk, poseProblem } from "@surgeplan/planning";
import type { Background, Findings, ScenarioSettings, Yardstick } from "@surgeplan/services/plans";
import { ENGINE_VERSION, type SolveOptions, solve, yardsticks } from "@surgeplan/solver";
import { examinePlan } from "./examine-plan.ts";
import { type Controls, runOptions, type Task } from "./task.ts";

/** Limited by work, not time: on a busy machine a hurried yardstick would flatter the plan. */
const YARDSTICK_EFFORT = { work: 1, seconds: 120 };

interface Solved extends Pick<Findings, "riskLimit"> {
  problem: Problem;
  plan: Plan;
  risk?: Findings["risk"];
}

function yardstickOf({ cost, surgeBedDays, shortagePatientDays }: Yardstick): Yardstick {
  return { cost, surgeBedDays, shortagePatientDays };
}

function effortOf({ seconds, work, seed }: ScenarioSettings, threads: number): SolveOptions {
  return work ? { work, seed, threads } : { seconds, seed, threads };
}

function search(
  problem: Problem,
  settings: ScenarioSettings,
  startFrom: Plan,
  { signal, report, threads }: Controls,
): Promise<Plan> {
  const began = performance.now();
  const show = ({ cost, bound, shortagePatientDays, surgeBedDays }: Plan): void =>
    report({
      stage: "Looking for a better plan",
      fraction: settings.work ? undefined : Math.min(1, (performance.now() - began) / 1000 / settings.seconds),
      best: { cost, bound, shortagePatientDays, surgeBedDays },
    });
  // The yardstick's bound holds only for plans with no transfers.
  let best = { ...startFrom, bound: 0 };
  show(best);
  const ticking = setInterval(() => show(best), 500);
  const onProgress = ({ plan }: { plan: Plan }): void => {
    best = plan;
  };
  return solve(problem, { ...effortOf(settings, threads), signal, startFrom: [startFrom], onProgress }).finally(() =>
    clearInterval(ticking),
  );
}

async function limitRisk(
  { problem, plan }: Solved,
  settings: ScenarioSettings,
  forecast: AnyForecast | undefined,
  controls: Controls,
): Promise<Solved> {
  const { maxRisk } = settings;
  if (maxRisk === undefined) return { problem, plan };
  const { before, met, ...limited } = await planWithinRisk(
    { problem, plan, forecast, maxRisk, effort: effortOf(settings, controls.threads) },
    runOptions(controls),
  );
  return {
    ...limited,
    riskLimit: { maxRisk, met, without: { ...yardstickOf(before.plan), worstChance: before.risk.worst.chance } },
  };
}

export const solveTask: Task<"solve"> = async (input, controls) => {
  const { settings } = input;
  const { signal, report, threads } = controls;
  const posed = await poseProblem(
    {
      data: input,
      settings,
      forecast: input.outside,
      adopted: input.adopted && { ...input.adopted, lapses: input.lapses },
    },
    runOptions(controls),
  );
  const forecast = posed.forecast?.quantiles;

  report({ stage: "Planning with no transfers, to compare" });
  let compared = await yardsticks(posed.problem, { ...YARDSTICK_EFFORT, seed: settings.seed, threads, signal });
  signal.throwIfAborted();
  const first = await search(posed.problem, settings, compared.noTransfers, controls);
  const { problem, plan, risk, riskLimit } = await limitRisk(
    { problem: posed.problem, plan: first },
    settings,
    forecast,
    controls,
  );
  const padded = problem !== posed.problem;
  if (padded) compared = await yardsticks(problem, { ...YARDSTICK_EFFORT, seed: settings.seed, threads });

  report({ stage: "Checking the plan and simulating its risk", fraction: 1 });
  const background: Background = { forecast, unpadded: padded ? posed.problem : undefined };
  const findings: Findings = {
    ...(await examinePlan(problem, plan, background, risk)),
    riskLimit,
    threads,
    yardsticks: {
      noTransfers: problem.transfers && yardstickOf(compared.noTransfers),
      thresholdRule: yardstickOf(compared.thresholdRule),
    },
    forecast: posed.forecast && { name: posed.forecast.name, asOf: posed.forecast.quantiles.asOf },
    meanStays: posed.stays.map(({ hospital, meanDays }) => ({ hospital, days: meanDays })),
    warnings: posed.warnings,
  };
  return { problem, plan, findings, background, seed: settings.seed, engineVersion: ENGINE_VERSION };
};
