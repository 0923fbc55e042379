import { addDays, type IsoDate, type Plan, type Problem, parseInput } from "@surgeplan/domain";
import {
  checkpoint,
  type Fit,
  type Forecast,
  Forecaster,
  knownOn,
  LONGEST_FORECAST_DAYS,
  partOf,
} from "@surgeplan/forecasting";
import type { z } from "zod";
import { lookaheadDays } from "../advice/situation.ts";
import { findPlan } from "../find-plan.ts";
import { adaptivePolicy } from "../policies/adaptive.ts";
import { onePlanPolicy, robustPlanPolicy } from "../policies/fixed-plans.ts";
import type { Policy } from "../policies/policy.ts";
import { marginRulePolicy, thresholdRulePolicy } from "../policies/rules-of-thumb.ts";
import { type PlanningData, poseProblem } from "../problem/pose-problem.ts";
import type { Caution } from "../scenario/schema.ts";
import { withHindsight } from "./actual.ts";
import { outcomeOf } from "./outcome.ts";
import { type LivingOptions, liveThrough } from "./rolling-horizon.ts";
import { type Replay, type ReplayedWay, type ReplaySettings, replaySettingsSchema } from "./schema.ts";
import { type SetStage, setStage } from "./stage.ts";
import { abandonedUnits, unreachableUnits } from "./unused-units.ts";

export interface ReplayRequest extends Omit<PlanningData, "stay"> {
  settings: ReplaySettings;
  /** Works out just these ways of planning. Each is the same as in a whole replay, so the work can be shared out. */
  only?: readonly ReplayedWay["kind"][];
  /** In place of the default model's own, such as one that has not seen this surge. */
  fit?: Fit;
}

/** Both callbacks are for the way that was asked for. */
export interface ReplayOptions extends LivingOptions {
  /** Shown each robust plan as it is made. */
  onPlan?: (made: { problem: Problem; plan: Plan }) => void;
}

type Settings = z.output<typeof replaySettingsSchema>;

interface Way extends Pick<ReplayedWay, "kind" | "label"> {
  /** Roughly how long it takes beside the others. */
  effort: number;
  policy(options: ReplayOptions): Policy | Promise<Policy>;
}

interface Context {
  data: PlanningData;
  settings: Settings;
  stage: SetStage;
  fit: Fit | undefined;
}

function settingsOf({ settings: given, units }: ReplayRequest): Settings {
  const settings = parseInput(replaySettingsSchema, given, "The replay's settings");
  // A unit that no plan sees the use of in time is never opened.
  const needed = Math.max(0, ...units.map(({ setupDays }) => setupDays)) + settings.every;
  return {
    ...settings,
    planDays: given.planDays ?? Math.min(LONGEST_FORECAST_DAYS, Math.max(settings.planDays, needed)),
    compare: given.compare ?? (settings.policy === "adaptive" ? [] : settings.compare),
  };
}

/** Forecasts are remembered by the morning, since several ways may ask for the same one. */
function forecasts({ data, settings, stage, fit }: Context, days: number): (date: IsoDate) => Promise<Forecast> {
  const { model, seed, holidays } = settings;
  const { locations, otherGroups, covariates } = data;
  const chosen = { days, model, seed, holidays, fit, locations, otherGroups };
  const forecaster = new Forecaster(stage.past, chosen, covariates);
  const made = new Map<IsoDate, Forecast>();
  return async (date) => {
    const forecast = made.get(date) ?? (await forecaster.forecast(addDays(date, -1)));
    made.set(date, forecast);
    return forecast;
  };
}

function adaptiveWay(context: Context): Way {
  const { data, settings, stage } = context;
  const { start, days, model, seed, stay, shortageCost } = settings;
  const { unevenLoadCost: _, ...rules } = settings.rules;
  const forecastOn = forecasts(context, lookaheadDays(data.units));
  const lastDate = addDays(start, days - 1);
  const policy = adaptivePolicy({
    units: data.units,
    locations: data.locations ?? [],
    settings: { model, seed, stay, shortageCost, lastDate, acceptance: 1, rules: { ...rules, keepBaselineOpen: true } },
    evidenceOn: async (date) => ({
      history: knownOn(stage.past.history, addDays(date, -1)),
      forecast: await forecastOn(date),
    }),
  });
  return { kind: "plan", label: "Morning advice", effort: 2, policy: () => policy };
}

async function solved(problem: Problem, work: number, seed: number, { signal }: ReplayOptions): Promise<Plan> {
  const plan = await findPlan(problem, { work, seed, signal });
  signal?.throwIfAborted();
  return plan;
}

function robustWays(context: Context): Way[] {
  const { data, settings } = context;
  const { every, days, planDays, model, seed, work, asReported } = settings;
  const rules = { ...settings.rules, keepBaselineOpen: true };
  const forecastOn = forecasts(context, planDays);
  const way = (kind: Way["kind"], name: string, caution: Caution): Way => ({
    kind,
    label: `Forecast, caution ${name}`,
    effort: 2,
    policy: (options) =>
      robustPlanPolicy({
        every,
        days,
        async pose(start) {
          const scenario = {
            demand: { from: "forecast" as const, model, caution },
            days: planDays,
            rules,
            seed,
            asReported,
          };
          return (await poseProblem({ data, settings: scenario, start, forecast: await forecastOn(start) })).problem;
        },
        async solve(problem) {
          const plan = await solved(problem, work, seed, options);
          options.onPlan?.({ problem, plan });
          return plan;
        },
      }),
  });
  const { level, ...expert } = settings.caution;
  const set = Object.values(expert).some((value) => value !== undefined) ? "as set" : level;
  const asked = settings.policy === "robust" ? [set] : [];
  const others = [...new Set(settings.compare)].filter((other) => !asked.includes(other));
  return [
    ...asked.map((name) => way("plan", name, settings.caution)),
    ...others.map((other) => way("compared", other, { level: other })),
  ];
}

function yardsticks({ settings, stage }: Context): Way[] {
  const { work, days, planDays, seed, rules } = settings;
  const hindsight = async (options: ReplayOptions): Promise<Policy> => {
    await checkpoint(options, 0, "Planning with hindsight");
    const problem = withHindsight(stage.actual);
    return onePlanPolicy(problem, await solved(problem, (2 * work * days) / planDays, seed, options));
  };
  const diverts = rules.transfers !== undefined;
  return [
    { kind: "rule", label: "90/70 rule", effort: 0.1, policy: () => thresholdRulePolicy(stage.units) },
    { kind: "hindsight", label: "Hindsight", effort: 1, policy: hindsight },
    { kind: "margin", label: "Margin rule", effort: 0.1, policy: () => marginRulePolicy(stage.units, diverts) },
  ];
}

function unitWarnings({ data: { units }, settings }: Context, ways: readonly ReplayedWay[]): string[] {
  if (settings.policy === "adaptive") return unreachableUnits(units, lookaheadDays(units));
  const asked = ways.filter(({ kind }) => kind === "plan");
  return [...unreachableUnits(units, settings.planDays), ...asked.flatMap((way) => abandonedUnits(units, way))];
}

/** Lives through a past surge: decides from what was known, meets what really came, and decides again. */
export async function replay(request: ReplayRequest, options: ReplayOptions = {}): Promise<Replay> {
  const { settings: _, only, fit, ...data } = request;
  const settings = settingsOf(request);
  const stage = setStage({ ...data, ...settings, rules: { ...settings.rules, keepBaselineOpen: true } });
  const context = { data, settings, stage, fit };
  const adaptive = settings.policy === "adaptive" ? [adaptiveWay(context)] : [];
  const wanted = [...adaptive, ...robustWays(context), ...yardsticks(context)].filter(
    ({ kind }) => only?.includes(kind) ?? true,
  );

  const effort = wanted.reduce((sum, way) => sum + way.effort, 0);
  const ways: ReplayedWay[] = [];
  let done = 0;
  for (const { kind, label, policy, effort: own } of wanted) {
    const part = { ...(kind === "plan" && options), ...partOf(options, done / effort, (done + own) / effort, label) };
    const decisions = await liveThrough(stage, await policy(part), part);
    ways.push({ kind, label, ...outcomeOf(stage.actual, stage.routes, stage.prices, decisions) });
    done += own;
  }
  const { start, days } = settings;
  const warnings = [...stage.warnings, ...unitWarnings(context, ways)];
  return { start, days, shortageCost: stage.prices.shortage, ways, warnings };
}
