import { type Plan, type Problem, parseInput } from "@surgeplan/domain";
import { checkpoint, partOf, type RunOptions } from "@surgeplan/forecasting";
import { at } from "@surgeplan/forecasting/math";
import type { Effort } from "../find-plan.ts";
import { type Extra, extraFor, withExtra } from "./extra-beds.ts";
import { maxRiskSchema, type Risk, stressSettingsSchema } from "./schema.ts";
import { type StressRequest, simulateRisk, stress } from "./stress.ts";

const MOST_ROUNDS = 4;
/** Beds are sized for this many standard errors less risk than asked, so that a fresh simulation agrees. */
const SAFETY = 2;

export interface RiskLimitRequest extends Omit<StressRequest, "plan"> {
  /** 0.05 is "at most 5% at any hospital on any day". */
  maxRisk: number;
  /** A plan already made without the limit. Otherwise one is made first. */
  plan?: Plan;
  /** `seconds` is shared between all the solves; `work` is for each. */
  effort?: Effort;
}

export interface RiskLimitOptions extends RunOptions {
  /** Ends the search early. Unlike `signal`, it does not reject: the best plan so far is checked and returned. */
  stop?: AbortSignal;
}

export interface RiskLimited {
  /** The problem with the extra beds that the limit needs added to each day's patients. `plan` answers this one. */
  problem: Problem;
  plan: Plan;
  /** From a simulation that played no part in making the plan. */
  risk: Risk;
  /** False when there are too few beds, or they cannot open in time; `risk.worst` says where. */
  met: boolean;
  /** The day from which the limit holds to the end: 0 when it is met, and the number of days when it never does. */
  metFromDay: number;
  /** Without the limit, to show what it costs. */
  before: { plan: Plan; risk: Risk };
}

/**
 * Plans for a limit on the risk of overflow. It simulates, asks for the beds that would have been enough often enough,
 * and solves again. Transfers change who bears the risk, so this is repeated until the limit holds or nothing changes.
 */
export async function planWithinRisk(request: RiskLimitRequest, options: RiskLimitOptions = {}): Promise<RiskLimited> {
  const { problem, forecast, effort = {} } = request;
  const maxRisk = parseInput(maxRiskSchema, request.maxRisk, "The limit on risk");
  const fewestRuns = Math.max(2000, Math.ceil(50 / maxRisk));
  const settings = parseInput(
    stressSettingsSchema,
    { ...request.settings, runs: request.settings?.runs ?? fewestRuns },
    "The simulation's settings",
  );
  const aim = Math.max(0, maxRisk - SAFETY * Math.sqrt((2 * maxRisk * (1 - maxRisk)) / settings.runs));
  const { solve } = await import("@surgeplan/solver");
  const seconds = effort.seconds ?? (effort.work === undefined ? 10 : undefined);
  const deadline = performance.now() + 1000 * (seconds ?? 0);
  const signal = AbortSignal.any([options.signal, options.stop].filter((given) => given !== undefined));
  const solveShare = async (one: Problem, share: number, startFrom: Plan[]): Promise<Plan> => {
    const left = seconds && Math.max(0.1, (share * (deadline - performance.now())) / 1000);
    const plan = await solve(one, { ...effort, seconds: left, startFrom, signal });
    options.signal?.throwIfAborted();
    return plan;
  };

  await checkpoint(options, 0, "Planning without the limit");
  const first = request.plan ?? (await solveShare(problem, 0.25, []));
  let current = { problem, plan: first };
  let extra: Extra = [];
  for (let round = 0; round < MOST_ROUNDS && !options.stop?.aborted; round++) {
    const step = partOf(
      options,
      (round + 1) / (MOST_ROUNDS + 2),
      (round + 1.2) / (MOST_ROUNDS + 2),
      "Adding beds where the risk is",
    );
    const { risk, score, censuses } = await simulateRisk({ problem, plan: current.plan, forecast, settings }, step);
    const asked = extra;
    extra = extraFor(problem, score, censuses, aim, asked);
    const helps = risk.hospitals.some(({ overflowChance }, h) =>
      overflowChance.some((chance, day) => chance > aim && at(extra[h] ?? [], day) > (asked[h]?.[day] ?? 0)),
    );
    if (!helps || options.stop?.aborted) break;
    const raised = withExtra(problem, extra);
    current = { problem: raised, plan: await solveShare(raised, 0.5, [current.plan]) };
  }

  const fresh = (plan: Plan): Promise<Risk> =>
    stress({ problem, plan, forecast, settings: { ...settings, seed: settings.seed + 1 } }, { signal: options.signal });
  await checkpoint(options, (MOST_ROUNDS + 1) / (MOST_ROUNDS + 2), "Checking the risk afresh");
  const risk = await fresh(current.plan);
  const before = { plan: first, risk: current.plan === first ? risk : await fresh(first) };
  const lastDaysOver = risk.hospitals.map(({ overflowChance }) =>
    overflowChance.findLastIndex((chance) => chance > maxRisk),
  );
  const metFromDay = Math.max(...lastDaysOver) + 1;
  return { ...current, risk, met: metFromDay === 0, metFromDay, before };
}
