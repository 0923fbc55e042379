import { daysBetween, type ForecastTarget, type IsoDate } from "@surgeplan/domain";
import { FLAT, type Pattern, weekdayPattern } from "../calendar/weekday.ts";
import { fromLog, toLog } from "../learned/scale.ts";
import { at, interpolated, isKnown, meanOver, type Series, sumByDay } from "../math/series.ts";
import { TARGETS } from "../models/model.ts";
import type { Situation } from "../models/situation.ts";
import { CALENDAR } from "../tuning.ts";

/** A series as logarithms, with its weekly pattern taken out. */
interface Channel {
  logs: Series;
  /** What a window that ends on each day is measured against: the last census, or the last week's admissions. */
  level: Series;
  weekday: Pattern;
}

/** One target of one hospital. */
export interface Track extends Channel {
  id: string;
  target: ForecastTarget;
  /** False on days that were filled in. */
  observed: (day: number) => boolean;
  /** The hospital's other series, and the system's two. */
  related: Channel[];
  /** Its first day, counted as covariates count theirs. */
  offset: number;
}

function channelOf(series: Series, target: ForecastTarget, shared: Pattern): Channel {
  const weekday = weekdayPattern(series, shared, CALENDAR.evidenceForOwnPattern);
  const plain = interpolated(
    series.map((patients, day) => (weekday(day) < CALENDAR.shutBelow ? Number.NaN : patients / weekday(day))),
  );
  const logs = plain.map((patients) => toLog(patients, target));
  const level = target === "census" ? logs : plain.map((_, day) => toLog(meanOver(plain, day - 6, day), target));
  return { logs, level, weekday };
}

/** Outputs are scaled by how errors grow with the days ahead, so that one band suits them all. */
export function growthWith(ahead: number, target: ForecastTarget): number {
  return target === "census" ? ((ahead + 1) / 10) ** 0.65 : Math.sqrt(0.6 + ahead / 14);
}

export function patientsOf({ level, target, weekday }: Track, origin: number, ahead: number, output: number): number {
  return fromLog(at(level, origin) + output * growthWith(ahead, target), target) * weekday(origin + 1 + ahead);
}

export function tracksOf({ history, hospitals }: Situation, covariatesStart: IsoDate): Track[] {
  const filled = hospitals.map(({ admissions, reported }) => ({ admissions, census: interpolated(reported.census) }));
  const summed = (target: ForecastTarget): Channel =>
    channelOf(
      sumByDay(
        filled.map((hospital) => hospital[target]),
        history.days,
      ),
      target,
      FLAT,
    );
  const system = { admissions: summed("admissions"), census: summed("census") };
  const offset = daysBetween(covariatesStart, history.start);
  return hospitals.flatMap(({ id, reported }, h) => {
    const channel = (target: ForecastTarget): Channel =>
      channelOf(filled[h]?.[target] ?? [], target, system[target].weekday);
    const own = { admissions: channel("admissions"), census: channel("census") };
    return TARGETS.filter((target) => reported[target].length > 0).map((target) => ({
      ...own[target],
      id,
      target,
      observed: (day: number) => isKnown(at(reported[target], day)),
      related: [own[target === "census" ? "admissions" : "census"], system.admissions, system.census],
      offset,
    }));
  });
}
