import {
  addDays,
  BadInput,
  type DailyCount,
  daysBetween,
  type ForecastTarget,
  type IsoDate,
  LIMITS,
  type ListedUnit,
  parseInput,
  type StaySource,
} from "@surgeplan/domain";
import type { z } from "zod";
import { type History, type HospitalHistory, knownOn, toHistory } from "../history/history.ts";
import { withoutOddDays } from "../history/odd-days.ts";
import { at, clamp, isKnown, rounded, type Series } from "../math/series.ts";
import { SILENT_DAYS } from "../models/situation.ts";
import { censusFrom, censusOn } from "../stay/census.ts";
import { carryoverAt, modelledAdmissions } from "../stay/occupants.ts";
import type { HospitalStay } from "../stay/schema.ts";
import { stayWarnings, withStays } from "../stay/stays.ts";
import { named } from "../wording.ts";
import { assembleProblem, type Demand, type Location, matchHospitals, type Rules } from "./assemble.ts";
import { type BuiltProblem, periodSchema } from "./hindsight.ts";
import { type AnyForecast, lastDateOf, middleOf, type Outlook, outlookOf, seriesOf } from "./outlook.ts";
import { type Caution, cautionSchema } from "./schema.ts";
import { uncertaintyOf } from "./uncertainty.ts";

export interface ForecastPlanRequest {
  counts: readonly DailyCount[];
  units: readonly ListedUnit[];
  locations?: readonly Location[];
  /** Ours, an outside one, or either after `applyScenario`. */
  forecast: AnyForecast;
  /** By default, the day after the forecast's date. No count from this day on is used. */
  start?: IsoDate;
  /** By default, as far as the forecast goes. */
  days?: number;
  rules?: Rules;
  caution?: Caution;
  /** By default, the stays that the forecast was made with, or else fitted to the history. */
  stay?: StaySource;
}

type Hospital = HospitalHistory & { stay: HospitalStay };

interface Setting {
  forecast: AnyForecast;
  start: IsoDate;
  days: number;
  caution: z.output<typeof cautionSchema>;
  transfers: boolean;
  /** A census forecast describes other stays, or an older census, once either has been changed. */
  followCensus: boolean;
}

const SHORTEST_STAY_SCALE = 2 / 3;

const tidy = (series: Series): number[] => series.map((value) => rounded(Math.max(0, value)));

function occupants(hospital: Hospital, days: number): number[] {
  const { stay } = hospital.stay;
  return carryoverAt(hospital.census.length, days, modelledAdmissions(hospital, stay), hospital.census, stay);
}

interface Path {
  middle: number[];
  outlook: Outlook;
}

/** The arrivals that would make the census follow its forecast, at each score. */
function impliedArrivals(census: Path, carryover: Series, stay: Series): Path {
  const behind = (path: Series): number[] => {
    const arrivals: number[] = [];
    for (const [day, patients] of path.entries()) {
      arrivals.push(Math.max(0, patients - at(carryover, day) - censusOn(day, arrivals, stay)) / at(stay, 0));
    }
    return arrivals;
  };
  const outlook = census.outlook.map(
    (_, day) => (z: number) => at(behind(census.outlook.map((quantile) => quantile(z))), day),
  );
  return { middle: tidy(behind(census.middle)), outlook };
}

function demandOf(hospital: Hospital, setting: Setting): Demand {
  const { forecast, start, days, caution } = setting;
  const { id } = hospital;
  const { stay } = hospital.stay;
  const pathOf = (target: ForecastTarget): Path | undefined => {
    const series = seriesOf(forecast, id, target);
    return series && { middle: tidy(middleOf(series, start, days)), outlook: outlookOf(series, start, days) };
  };
  const uncertain = (target: ForecastTarget, { outlook, middle }: Path): Demand["uncertainty"] => {
    const past = forecast.pastErrors?.find((errors) => errors.hospital === id && errors.target === target);
    return uncertaintyOf(outlook, middle, caution, past?.totalErrors);
  };

  const admissions = pathOf("admissions");
  const census = admissions && !setting.followCensus ? undefined : pathOf("census");
  if (census && !admissions && !setting.transfers)
    return { id, census: census.middle, uncertainty: uncertain("census", census) };
  const inBeds = occupants(hospital, days);
  const arrivals = admissions ?? impliedArrivals(census ?? { middle: [], outlook: [] }, inBeds, stay);
  const beds = census ? reconciled(census.middle, arrivals.middle, hospital.stay) : { stay, carryover: tidy(inBeds) };
  return { id, arrivals: arrivals.middle, ...beds, uncertainty: uncertain("admissions", arrivals) };
}

/**
 * Makes a plan's census match the census forecast. What the arrivals do not explain is carried over; where they
 * explain too much, because stays have lately been shorter, a fitted stay is scaled down. A user's own stay is kept.
 */
function reconciled(census: Series, arrivals: Series, given: HospitalStay): { stay: number[]; carryover: number[] } {
  const ratios = censusFrom(arrivals, given.stay).map((admitted, day) =>
    admitted > 1 ? at(census, day) / admitted : 1,
  );
  const fitted = given.from === "history" || given.from === "system";
  const scale = fitted ? clamp(Math.min(...ratios), SHORTEST_STAY_SCALE, 1) : 1;
  const stay = given.stay.map((share) => rounded(share * scale, 4));
  return { stay, carryover: tidy(censusFrom(arrivals, stay).map((admitted, day) => at(census, day) - admitted)) };
}

function hospitalsOf(history: History, { forecast, stay }: ForecastPlanRequest): Hospital[] {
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

function planningWarnings(hospitals: Hospital[], demands: Demand[], { forecast }: Setting, rules?: Rules): string[] {
  const ids = (test: (hospital: Hospital) => boolean): string[] => hospitals.filter(test).map(({ id }) => id);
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
  const matched = matchHospitals(withoutOddDays(knownOn(whole, addDays(start, -1))), units);
  checkCover(matched.history, forecast, start);

  const transfers = request.rules?.transfers;
  const rules = transfers
    ? { ...request.rules, transfers: { ...transfers, ifTheyArrive: transfers.ifTheyArrive ?? true } }
    : request.rules;
  const setting = {
    forecast,
    start,
    days,
    caution,
    transfers: !!transfers,
    followCensus: start === first && !request.stay,
  };
  const hospitals = hospitalsOf(matched.history, request);
  const demands = hospitals.map((hospital) => demandOf(hospital, setting));
  const stays = hospitals.filter((_, h) => demands[h]?.stay).map(({ stay }) => stay);
  return {
    problem: assembleProblem({ ...request, start, days, rules }, demands),
    stays,
    warnings: [...matched.warnings, ...stayWarnings(stays), ...planningWarnings(hospitals, demands, setting, rules)],
  };
}
