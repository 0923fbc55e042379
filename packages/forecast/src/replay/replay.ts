import {
  addDays,
  type Covariate,
  type DailyCount,
  type ListedUnit,
  type Plan,
  type Problem,
  parseInput,
} from "@surgeplan/domain";
import { Forecaster } from "../forecast/forecaster.ts";
import { Past } from "../forecast/past.ts";
import { toHistory } from "../history/history.ts";
import { type Location, matchHospitals } from "../planning/assemble.ts";
import { buildProblemFromForecast } from "../planning/from-forecast.ts";
import { buildProblem } from "../planning/hindsight.ts";
import { checkpoint, type RunOptions } from "../progress.ts";
import { actualOf, followRule, outcomeOf, withHindsight } from "./actual.ts";
import { Planner } from "./planner.ts";
import { type Replay, type ReplayedWay, type ReplaySettings, replaySettingsSchema } from "./schema.ts";

export interface ReplayRequest {
  counts: readonly DailyCount[];
  units: readonly ListedUnit[];
  locations?: readonly Location[];
  covariates?: readonly Covariate[];
  settings: ReplaySettings;
}

/** Lives through a past surge: forecasts from what was known, plans, meets what really came, and plans again. */
export async function replay(request: ReplayRequest, options: RunOptions = {}): Promise<Replay> {
  const { counts, units, locations, covariates } = request;
  const settings = parseInput(replaySettingsSchema, request.settings, "The replay's settings");
  const { start, days, every, planDays, model, seed, stay, work } = settings;
  const rules = { ...settings.rules, keepBaselineOpen: true };
  const observed = buildProblem({ counts, units, locations, start, days, rules, stay });
  const { history } = matchHospitals(toHistory(counts), units);
  const actual = actualOf(observed.problem, history);

  const { solve } = await import("@surgeplan/solver");
  const planFor = async (problem: Problem, moves: number): Promise<Plan> => {
    const plan = await solve(problem, { work: moves, seed, threads: 1, signal: options.signal });
    options.signal?.throwIfAborted();
    return plan;
  };

  const { level, ...expert } = settings.caution;
  const ways = [
    {
      kind: "plan" as const,
      caution: settings.caution,
      label: `Forecast, caution ${Object.values(expert).some((value) => value !== undefined) ? "as set" : level}`,
    },
    ...[...new Set(settings.compare)].map((other) => ({
      kind: "compared" as const,
      caution: { level: other },
      label: `Forecast, caution ${other}`,
    })),
  ]
    .filter(({ label }, w, all) => all.findIndex((way) => way.label === label) === w)
    .map((way) => ({ ...way, planner: new Planner(actual) }));

  const forecaster = new Forecaster(new Past(history, stay), { days: planDays, model, seed }, covariates);
  for (let first = 0; first < days; first += every) {
    await checkpoint(options, (0.8 * first) / days, `Planning from ${addDays(start, first)}`);
    const forecast = await forecaster.forecast(addDays(start, first - 1), { signal: options.signal });
    for (const { caution, planner } of ways) {
      const { problem } = buildProblemFromForecast({ counts, units, locations, forecast, rules, caution });
      planner.follow(await planFor(planner.asItStands(problem, first), work), first, Math.min(every, days - first));
    }
  }

  await checkpoint(options, 0.8, "Planning with hindsight");
  const hindsight = await planFor(withHindsight(actual), (2 * work * days) / planDays);
  const replayed: ReplayedWay[] = [
    ...ways.map(({ kind, label, planner }) => ({ kind, label, ...outcomeOf(actual, planner.decisions()) })),
    { kind: "rule", label: "90/70 rule", ...outcomeOf(actual, followRule(actual)) },
    { kind: "hindsight", label: "Hindsight", ...outcomeOf(actual, hindsight) },
  ];
  return { start, days, ways: replayed, warnings: observed.warnings };
}
