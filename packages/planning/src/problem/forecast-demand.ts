import type { ForecastTarget, IsoDate } from "@surgeplan/domain";
import type { HospitalHistory } from "@surgeplan/forecasting";
import { carryoverAt, censusFrom, censusOn, modelledAdmissions } from "@surgeplan/forecasting";
import { at, clamp, rounded, type Series } from "@surgeplan/forecasting/math";
import type { HospitalStay } from "@surgeplan/forecasting/schemas";
import type { z } from "zod";
import type { cautionSchema } from "../scenario/schema.ts";
import type { Demand } from "./assemble.ts";
import { type AnyForecast, middleOf, type Outlook, outlookOf, seriesOf } from "./outlook.ts";
import { uncertaintyOf } from "./uncertainty.ts";

export type HospitalWithStay = HospitalHistory & { stay: HospitalStay };

export interface DemandContext {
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

function occupants(hospital: HospitalWithStay, days: number): number[] {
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

export function demandOf(hospital: HospitalWithStay, context: DemandContext): Demand {
  const { forecast, start, days, caution } = context;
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
  const census = admissions && !context.followCensus ? undefined : pathOf("census");
  if (census && !admissions && !context.transfers)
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
