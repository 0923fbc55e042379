import {
  addDays,
  BadInput,
  type DailyCount,
  daysBetween,
  type IsoDate,
  LIMITS,
  type ListedUnit,
  parseInput,
  type StaySource,
} from "@surgeplan/domain";
import {
  type History,
  knownOn,
  mendHistory,
  named,
  SILENT_DAYS,
  stayWarnings,
  toHistory,
  withStays,
} from "@surgeplan/forecasting";
import { isKnown } from "@surgeplan/forecasting/math";
import type { AsReported } from "@surgeplan/forecasting/schemas";
import { type Caution, cautionSchema } from "../scenario/schema.ts";
import {
  assembleProblem,
  type BuiltProblem,
  type Demand,
  type Location,
  matchHospitals,
  periodSchema,
  type Rules,
} from "./assemble.ts";
import { type DemandContext, demandOf, type HospitalWithStay } from "./forecast-demand.ts";
import { type AnyForecast, lastDateOf, seriesOf } from "./outlook.ts";

export interface ForecastPlanRequest {
  counts: readonly DailyCount[];
  units: readonly ListedUnit[];
  locations?: readonly Location[];
  /** Ours, an outside one, or either after `applyWhatIf`. */
  forecast: AnyForecast;
  /** By default, the day after the forecast's date. No count from this day on is used. */
  start?: IsoDate;
  /** By default, as far as the forecast goes. */
  days?: number;
  rules?: Rules;
  caution?: Caution;
  /** By default, the stays that the forecast was made with, or else fitted to the history. */
  stay?: StaySource;
  /** The hospitals whose counts are not mended, however faulty they look. */
  asReported?: AsReported;
}

function hospitalsOf(history: History, { forecast, stay }: ForecastPlanRequest): HospitalWithStay[] {
  const given = history.hospitals.flatMap((hospital) => {
    const own = forecast.stays?.find((one) => one.hospital === hospital.id);
    return own ? [{ ...hospital, stay: own }] : [];
  });
  return !stay && given.length === history.hospitals.length ? given : withStays(history, stay ?? { from: "history" });
}

function checkCover({ hospitals }: History, { series }: AnyForecast, start: IsoDate): void {
  const forecasted = [...new Set(series.map(({ hospital }) => hospital))];
  const missing = hospitals.map(({ id }) => id).filter((id) => !forecasted.includes(id));
  if (missing.length > 0)
    throw new BadInput(`The forecast has nothing for ${named(missing)}. It covers ${named(forecasted)}.`);
  const silent = hospitals.filter(
    ({ admissions, census }) => ![admissions, census].some((one) => one.slice(-SILENT_DAYS).some(isKnown)),
  );
  if (silent.length > 0) {
    throw new BadInput(
      `${named(silent.map(({ id }) => id))} reported nothing in the ${SILENT_DAYS} days before ${start}, so the patients already in beds are unknown.`,
    );
  }
}

function planningWarnings(
  hospitals: HospitalWithStay[],
  demands: Demand[],
  { forecast }: DemandContext,
  rules?: Rules,
): string[] {
  const ids = (test: (hospital: HospitalWithStay) => boolean): string[] => hospitals.filter(test).map(({ id }) => id);
  const warnings: string[] = [];
  const implied = ids(({ id }) => !seriesOf(forecast, id, "admissions"));
  if (rules?.transfers && implied.length > 0) {
    warnings.push(
      `Arrivals at ${named(implied)} are estimated from the census forecast. Treat their transfers as rough.`,
    );
  }
  const uncounted = ids(({ census }) => !census.slice(-SILENT_DAYS).some(isKnown));
  if (uncounted.length > 0) {
    warnings.push(
      `With no recent census for ${named(uncounted)}, patients already in beds are estimated from admissions.`,
    );
  }
  const stuck = demands.filter(({ uncertainty }) => uncertainty?.lower.every((least) => least < 1)).map(({ id }) => id);
  if (rules?.transfers?.ifTheyArrive === false && stuck.length > 0) {
    warnings.push(
      `No day is sure to bring a patient to ${named(stuck)}, so none can be sent from there. "Transfer if they arrive" would allow it.`,
    );
  }
  return warnings;
}

/** A problem for the days ahead. Unless the rules say otherwise, its transfers mean "up to n, if they arrive". */
export function buildProblemFromForecast(request: ForecastPlanRequest): BuiltProblem {
  const { forecast, units } = request;
  const first = addDays(forecast.asOf, 1);
  const reach = Math.min(
    LIMITS.days,
    ...forecast.series.map((one) => daysBetween(request.start ?? first, lastDateOf(one)) + 1),
  );
  const period = { start: request.start ?? first, days: request.days ?? Math.max(1, reach) };
  const { start, days } = parseInput(periodSchema, period, "The plan's settings");
  const caution = parseInput(cautionSchema, request.caution ?? {}, "The caution");
  const whole = toHistory(request.counts);
  if (start <= whole.start)
    throw new BadInput(`The history starts on ${whole.start}; a plan from ${start} needs the days before it.`);
  const mended = mendHistory(knownOn(whole, addDays(start, -1)), request.asReported);
  const matched = matchHospitals(mended.history, units);
  checkCover(matched.history, forecast, start);

  const transfers = request.rules?.transfers;
  const rules = transfers
    ? { ...request.rules, transfers: { ...transfers, ifTheyArrive: transfers.ifTheyArrive ?? true } }
    : request.rules;
  const context = {
    forecast,
    start,
    days,
    caution,
    transfers: !!transfers,
    followCensus: start === first && !request.stay,
  };
  const hospitals = hospitalsOf(matched.history, request);
  const demands = hospitals.map((hospital) => demandOf(hospital, context));
  const stays = hospitals.filter((_, h) => demands[h]?.stay).map(({ stay }) => stay);
  // A forecast of our own, which carries its stays, has named the faulty reports itself.
  const faults = forecast.stays ? [] : mended.warnings;
  return {
    problem: assembleProblem({ ...request, start, days, rules }, demands),
    stays,
    warnings: [
      ...faults,
      ...matched.warnings,
      ...stayWarnings(stays),
      ...planningWarnings(hospitals, demands, context, rules),
    ],
  };
}
