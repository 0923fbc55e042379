import { dayNumber, daysBetween, type IsoDate } from "@surgeplan/domain";
import { at, interpolated, isKnown, meanOver, type Series, sumByDay } from "../math/series.ts";
import type { Situation } from "../models/situation.ts";
import type { CovariateView } from "./covariates.ts";

export const LOOKBACK_DAYS = 60;
/** Added before taking logarithms, so that one patient more or less in a small unit is not a doubling. */
const CUSHION = 2;
/** Weekday as a point on a circle, weekend, then the hospital's census and the system's admissions. */
const OWN_FEATURES = 5;
/** Its value, its change since the forecast date, and whether it is known. */
const FEATURES_OF_A_COVARIATE = 3;
/** The census and the system's admissions move less than one hospital's day does, and say more. */
const GAIN = 2;

/** The sizes that a network is built for. */
export interface Shape {
  horizon: number;
  features: number;
}

/** One hospital's series as logarithms. */
export interface Track {
  id: string;
  admissions: Series;
  /** The mean of the week up to each day, which a window's admissions are measured against. */
  level: Series;
  /** False on days whose admissions were filled in. */
  observed: (day: number) => boolean;
  census: Series;
  system: Series;
  systemLevel: Series;
  firstWeekday: number;
  /** Its first day, counted as covariates count theirs. */
  offset: number;
}

/** Windows side by side, each array flat in row order. */
export interface Batch {
  size: number;
  past: Float32Array<ArrayBuffer>;
  /** For each day of the lookback and the horizon. */
  features: Float32Array<ArrayBuffer>;
  /** The noise to expect at the hospital's size. */
  attribute: Float32Array<ArrayBuffer>;
  future: Float32Array<ArrayBuffer>;
  /** 1 where `future` was observed. */
  mask: Float32Array<ArrayBuffer>;
}

export interface Window {
  track: Track;
  origin: number;
}

const logOf = (patients: number): number => Math.log(patients + CUSHION);
const weekly = (series: Series): number[] => series.map((_, day) => logOf(meanOver(series, day - 6, day)));

export function patientsOf({ track, origin }: Window, output: number): number {
  return Math.max(0, Math.exp(output + at(track.level, origin)) - CUSHION);
}

export function shapeOf(horizon: number, covariates: readonly CovariateView[]): Shape {
  return { horizon, features: OWN_FEATURES + FEATURES_OF_A_COVARIATE * covariates.length };
}

export function tracksOf({ history, hospitals }: Situation, covariatesStart: IsoDate): Track[] {
  const system = sumByDay(
    hospitals.map(({ admissions }) => admissions),
    history.days,
  );
  const shared = {
    system: system.map(logOf),
    systemLevel: weekly(system),
    offset: daysBetween(covariatesStart, history.start),
    firstWeekday: (dayNumber(history.start) + 4) % 7,
  };
  return hospitals.map(({ id, admissions, reported }) => ({
    id,
    admissions: admissions.map(logOf),
    level: weekly(admissions),
    observed: (day) => isKnown(at(reported.admissions.length > 0 ? reported.admissions : reported.census, day)),
    census: interpolated(reported.census).map(logOf),
    ...shared,
  }));
}

/** Days before the history repeat its first week. */
function recorded(day: number): number {
  return day < 0 ? ((day % 7) + 7) % 7 : day;
}

function writeFeatures(
  row: Float32Array,
  { track, origin }: Window,
  shape: Shape,
  covariates: readonly CovariateView[],
): void {
  const latest = covariates.map((view) => view(track.id, track.offset + origin, track.offset + origin) || 0);
  for (let step = 0; step < LOOKBACK_DAYS + shape.horizon; step++) {
    const day = origin - LOOKBACK_DAYS + 1 + step;
    const weekday = recorded(track.firstWeekday + day) % 7;
    let column = step * shape.features;
    row[column++] = Math.sin((2 * Math.PI * weekday) / 7);
    row[column++] = Math.cos((2 * Math.PI * weekday) / 7);
    row[column++] = Number(weekday === 0 || weekday === 6);
    const past = day <= origin ? recorded(day) : -1;
    row[column++] = GAIN * (at(track.census, past) - at(track.census, origin)) || 0;
    row[column++] = GAIN * (at(track.system, past) - at(track.systemLevel, origin)) || 0;
    for (const [c, view] of covariates.entries()) {
      const value = view(track.id, track.offset + day, track.offset + origin);
      row[column++] = value || 0;
      row[column++] = GAIN * (value - at(latest, c)) || 0;
      row[column++] = Number(isKnown(value));
    }
  }
}

export function batchOf(windows: readonly Window[], shape: Shape, covariates: readonly CovariateView[]): Batch {
  const size = windows.length;
  const width = (LOOKBACK_DAYS + shape.horizon) * shape.features;
  const batch: Batch = {
    size,
    past: new Float32Array(size * LOOKBACK_DAYS),
    features: new Float32Array(size * width),
    attribute: new Float32Array(size),
    future: new Float32Array(size * shape.horizon),
    mask: new Float32Array(size * shape.horizon),
  };
  for (const [w, window] of windows.entries()) {
    const { track, origin } = window;
    const level = at(track.level, origin);
    for (let step = 0; step < LOOKBACK_DAYS; step++) {
      batch.past[w * LOOKBACK_DAYS + step] = at(track.admissions, recorded(origin - LOOKBACK_DAYS + 1 + step)) - level;
    }
    for (let ahead = 0; ahead < shape.horizon; ahead++) {
      if (!track.observed(origin + 1 + ahead)) continue;
      batch.future[w * shape.horizon + ahead] = at(track.admissions, origin + 1 + ahead) - level;
      batch.mask[w * shape.horizon + ahead] = 1;
    }
    batch.attribute[w] = 4 * Math.exp(-level / 2) - 1;
    writeFeatures(batch.features.subarray(w * width, (w + 1) * width), window, shape, covariates);
  }
  return batch;
}
