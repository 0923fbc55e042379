import {
  addDays,
  type Covariate,
  type DailyCount,
  type ListedUnit,
  type Plan,
  type Problem,
  parseInput,
} from "@surgeplan/domain";
import { checkpoint, Forecaster, Past, type RunOptions, toHistory } from "@surgeplan/forecasting";
import type { z } from "zod";
import { type Location, matchHospitals } from "../problem/assemble.ts";
import { buildProblemFromForecast } from "../problem/from-forecast.ts";
import { buildProblem } from "../problem/hindsight.ts";
import type { Caution } from "../scenario/schema.ts";
import { actualOf, followRule, outcomeOf, withHindsight } from "./actual.ts";
import { Planner } from "./planner.ts";
import { type Replay, type ReplayedWay, type ReplaySettings, replaySettingsSchema } from "./schema.ts";

/** Of the work, when there are forecasts to plan from as well. */
const HINDSIGHT_SHARE = 0.2;

export interface ReplayRequest {
  counts: readonly DailyCount[];
  units: readonly ListedUnit[];
  locations?: readonly Location[];
  covariates?: readonly Covariate[];
  settings: ReplaySettings;
  /** Works out just these ways of planning. Each is the same as in a whole replay, so the work can be shared out. */
  only?: readonly ReplayedWay["kind"][];
}

type ForecastWay = Pick<ReplayedWay, "kind" | "label"> & { caution: Caution };

function forecastWays({ caution, compare }: z.output<typeof replaySettingsSchema>): ForecastWay[] {
  const { level, ...expert } = caution;
  const asked = Object.values(expert).some((value) => value !== undefined) ? "as set" : level;
  const others = [...new Set(compare)].filter((other) => other !== asked);
  return [
    { kind: "plan", label: `Forecast, caution ${asked}`, caution },
    ...others.map(
      (other): ForecastWay => ({ kind: "compared", label: `Forecast, caution ${other}`, caution: { level: other } }),
    ),
  ];
}

/** Lives through a past surge: forecasts from what was known, plans, meets what really came, and plans again. */
export async function replay(request: ReplayRequest, options: RunOptions = {}): Promise<Replay> {
  const { counts, units, locations, covariates, only } = request;
  const settings = parseInput(replaySettingsSchema, request.settings, "The replay's settings");
  const { start, days, every, planDays, model, seed, stay, work } = settings;
  const rules = { ...settings.rules, keepBaselineOpen: true };
  const observed = buildProblem({ counts, units, locations, start, days, rules, stay });
  const { history } = matchHospitals(toHistory(counts), units);
  const actual = actualOf(observed.problem, history);
  const wanted = (kind: ReplayedWay["kind"]): boolean => only?.includes(kind) ?? true;

  const { solve } = await import("@surgeplan/solver");
  const planFor = async (problem: Problem, moves: number): Promise<Plan> => {
    const plan = await solve(problem, { work: moves, seed, threads: 1, signal: options.signal });
    options.signal?.throwIfAborted();
    return plan;
  };

  const planners = forecastWays(settings)
    .filter(({ kind }) => wanted(kind))
    .map((way) => ({ ...way, planner: new Planner(actual) }));
  const forecastShare = planners.length === 0 ? 0 : 1 - (wanted("hindsight") ? HINDSIGHT_SHARE : 0);
  const forecaster = new Forecaster(new Past(history, stay), { days: planDays, model, seed }, covariates);
  for (let first = 0; first < days && planners.length > 0; first += every) {
    await checkpoint(options, (forecastShare * first) / days, `Planning from ${addDays(start, first)}`);
    const forecast = await forecaster.forecast(addDays(start, first - 1), { signal: options.signal });
    for (const { caution, planner } of planners) {
      const { problem } = buildProblemFromForecast({ counts, units, locations, forecast, rules, caution });
      planner.follow(await planFor(planner.asItStands(problem, first), work), first, Math.min(every, days - first));
    }
  }

  const ways = planners.map(({ kind, label, planner }) => ({ kind, label, ...outcomeOf(actual, planner.decisions()) }));
  if (wanted("rule")) ways.push({ kind: "rule", label: "90/70 rule", ...outcomeOf(actual, followRule(actual)) });
  if (wanted("hindsight")) {
    await checkpoint(options, forecastShare, "Planning with hindsight");
    const plan = await planFor(withHindsight(actual), (2 * work * days) / planDays);
    ways.push({ kind: "hindsight", label: "Hindsight", ...outcomeOf(actual, plan) });
  }
  return { start, days, ways, warnings: observed.warnings };
}
