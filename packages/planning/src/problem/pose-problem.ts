import {
  addDays,
  BadInput,
  type Covariate,
  type DailyCount,
  type Decisions,
  type IsoDate,
  type ListedUnit,
  type Problem,
  parseInput,
  type StaySource,
} from "@surgeplan/domain";
import {
  checkAsReported,
  forecast,
  type IncompleteCount,
  lastDate,
  MODELS,
  type OtherGroup,
  type RunOptions,
  toHistory,
} from "@surgeplan/forecasting";
import { replanFrom } from "@surgeplan/solver/score";
import { withMinimumDays } from "../scenario/minimum-days.ts";
import {
  type ForecastDemand,
  replanSchema,
  type ScenarioSettings,
  type ScenarioSettingsInput,
  scenarioSettingsSchema,
} from "../scenario/schema.ts";
import { applyWhatIf } from "../scenario/what-if.ts";
import type { BuiltProblem, Location } from "./assemble.ts";
import { buildProblemFromForecast } from "./from-forecast.ts";
import { buildProblemOn } from "./hindsight.ts";
import { mendLookBack } from "./mend-look-back.ts";
import type { AnyForecast } from "./outlook.ts";
import { withDetails } from "./scenario-details.ts";
import { type Lapse, type Started, startAsRecorded, startReady } from "./starting-units.ts";
import { straysInPeriod } from "./strays.ts";

/** What a health system has loaded. */
export interface PlanningData {
  counts: readonly DailyCount[];
  units: readonly ListedUnit[];
  locations?: readonly Location[];
  covariates?: readonly Covariate[];
  otherGroups?: readonly OtherGroup[];
  /** The latest days whose admissions are known to be still coming in. */
  incomplete?: readonly IncompleteCount[] | undefined;
  /** The stays that the choice "imported" stands for. */
  stay?: StaySource;
}

export interface ProblemRequest {
  data: PlanningData;
  settings: ScenarioSettingsInput;
  /** The first day of a plan from a forecast; by default, the day after the newest count. No later count is used. */
  start?: IsoDate;
  /** A forecast that is already made, in place of the scenario's model. */
  forecast?: AnyForecast;
  /** The plan to carry on from, and the units that are not as it has them. */
  adopted?: { start: IsoDate; plan: Decisions; lapses?: readonly Lapse[] };
}

export interface PosedProblem extends BuiltProblem {
  /** The forecast that is planned for, after any "what if". A look back has none. */
  forecast?: { name: string; quantiles: AnyForecast };
}

interface SettledRequest extends ProblemRequest {
  settings: ScenarioSettings;
}

/** `undefined` is "fitted to the history". */
function chosenStay({ data, settings: { stay } }: SettledRequest): StaySource | undefined {
  if (stay.from === "history") return undefined;
  if (stay.from === "mean") return stay;
  if (!data.stay) throw new BadInput("The scenario asks for imported stays, but no table or list of them is given.");
  return data.stay;
}

async function forecastFrom(
  start: IsoDate,
  { model, outside, holidays }: ForecastDemand,
  request: SettledRequest,
  options: RunOptions,
): Promise<AnyForecast & { warnings?: string[] }> {
  if (request.forecast) return request.forecast;
  if (outside) throw new BadInput(`The scenario asks for the forecast "${outside}", which is not given.`);
  const { counts, covariates, incomplete, locations, otherGroups } = request.data;
  const { days, seed, asReported } = request.settings;
  const settings = { asOf: addDays(start, -1), days, model, seed, asReported, holidays, stay: chosenStay(request) };
  return forecast({ counts, covariates, incomplete, locations, otherGroups, settings }, options);
}

async function poseAhead(demand: ForecastDemand, request: SettledRequest, options: RunOptions): Promise<PosedProblem> {
  const { counts, units, locations } = request.data;
  const { days, rules, asReported } = request.settings;
  const start = request.start ?? addDays(lastDate(toHistory(counts)), 1);
  const made = await forecastFrom(start, demand, request, options);
  const quantiles = applyWhatIf(made, demand.whatIf);
  const built = buildProblemFromForecast({
    counts,
    units,
    locations,
    start,
    days,
    rules,
    asReported,
    caution: demand.caution,
    forecast: quantiles,
    // Our own forecasts carry the stays that they were made with.
    stay: made.stays ? undefined : chosenStay(request),
  });
  return {
    ...built,
    warnings: [...(made.warnings ?? []), ...built.warnings],
    forecast: { name: demand.outside ?? MODELS[demand.model].label, quantiles },
  };
}

function poseLookBack(start: IsoDate, request: SettledRequest, options: RunOptions): PosedProblem {
  options.onProgress?.({ done: 0, step: "Fitting each hospital's length of stay" });
  const { counts, units, locations } = request.data;
  const { days, rules, asReported } = request.settings;
  const { history, warnings } = mendLookBack(toHistory(counts), { start, days }, asReported);
  const built = buildProblemOn(history, { units, locations, start, days, rules, stay: chosenStay(request) });
  return { ...built, warnings: [...warnings, ...built.warnings, ...straysInPeriod(built.problem, history)] };
}

function withStartingUnits(problem: Problem, { settings: { demand, replan }, adopted }: SettledRequest): Started {
  if (adopted) {
    const { lapses = [], ...followed } = adopted;
    return startAsRecorded(replanFrom(problem, { ...followed, ...(replan ?? replanSchema.parse({})) }), lapses);
  }
  if (replan) throw new BadInput("There is no adopted plan to carry on from.");
  if (demand.from === "observed" && demand.startReady) return startReady(problem);
  return { problem, warnings: [] };
}

/** Turns data and a scenario into the problem that the solver is given. Every way of asking for a plan comes here. */
export async function poseProblem(given: ProblemRequest, options: RunOptions = {}): Promise<PosedProblem> {
  const settings = parseInput(scenarioSettingsSchema, given.settings, "The plan's settings");
  const request = { ...given, settings: { ...settings, rules: withMinimumDays(settings.rules, given.data.units) } };
  const { demand, asReported } = settings;
  if (asReported) checkAsReported(asReported, toHistory(given.data.counts));
  const posed =
    demand.from === "forecast"
      ? await poseAhead(demand, request, options)
      : poseLookBack(demand.start, request, options);
  const { problem, warnings } = withStartingUnits(withDetails(posed.problem, settings), request);
  return { ...posed, problem, warnings: [...new Set([...warnings, ...posed.warnings])] };
}
