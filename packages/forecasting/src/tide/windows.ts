import { at, isKnown } from "../math/series.ts";
import type { CovariateView } from "./covariates.ts";
import { growthWith, type Track } from "./tracks.ts";

export const LOOKBACK_DAYS = 60;
/** The hospital's other series, and the system's admissions and census. */
const OWN_FEATURES = 3;
/** The noise to expect at the hospital's size, and which target this is. */
export const ATTRIBUTES = 2;
/** Its value, its change since the forecast date, and whether it is known. */
const FEATURES_OF_A_COVARIATE = 3;
/** Features move less than one hospital's day does, and say more. */
const GAIN = 2;

/** The sizes that a network is built for. */
export interface Shape {
  horizon: number;
  features: number;
}

/** Windows side by side, each array flat in row order. */
export interface Batch {
  size: number;
  past: Float32Array<ArrayBuffer>;
  /** For each day of the lookback and the horizon. */
  features: Float32Array<ArrayBuffer>;
  attribute: Float32Array<ArrayBuffer>;
  future: Float32Array<ArrayBuffer>;
  /** 1 where `future` was observed. */
  mask: Float32Array<ArrayBuffer>;
}

export interface Window {
  track: Track;
  origin: number;
  /** -1 turns every change upside down. */
  sign: number;
  /** No covariate is known for it. */
  synthetic?: boolean;
}

export function shapeOf(horizon: number, covariates: readonly CovariateView[]): Shape {
  return { horizon, features: OWN_FEATURES + FEATURES_OF_A_COVARIATE * covariates.length };
}

/** Days before the history repeat its first. */
function recorded(day: number): number {
  return Math.max(0, day);
}

function writeFeatures(
  row: Float32Array,
  { track, origin, sign }: Window,
  shape: Shape,
  covariates: readonly CovariateView[],
): void {
  const latest = covariates.map((view) => view(track.id, track.offset + origin, track.offset + origin) || 0);
  for (let step = 0; step < LOOKBACK_DAYS + shape.horizon; step++) {
    const day = origin - LOOKBACK_DAYS + 1 + step;
    let column = step * shape.features;
    const past = day <= origin ? recorded(day) : -1;
    for (const { logs, level } of track.related)
      row[column++] = sign * GAIN * (at(logs, past) - at(level, origin)) || 0;
    for (const [c, view] of covariates.entries()) {
      const value = view(track.id, track.offset + day, track.offset + origin);
      row[column++] = sign * value || 0;
      row[column++] = sign * GAIN * (value - at(latest, c)) || 0;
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
    attribute: new Float32Array(size * ATTRIBUTES),
    future: new Float32Array(size * shape.horizon),
    mask: new Float32Array(size * shape.horizon),
  };
  for (const [w, window] of windows.entries()) {
    const { track, origin, sign } = window;
    const level = at(track.level, origin);
    for (let step = 0; step < LOOKBACK_DAYS; step++) {
      batch.past[w * LOOKBACK_DAYS + step] =
        sign * (at(track.logs, recorded(origin - LOOKBACK_DAYS + 1 + step)) - level);
    }
    for (let ahead = 0; ahead < shape.horizon; ahead++) {
      if (!track.observed(origin + 1 + ahead)) continue;
      batch.future[w * shape.horizon + ahead] =
        (sign * (at(track.logs, origin + 1 + ahead) - level)) / growthWith(ahead, track.target);
      batch.mask[w * shape.horizon + ahead] = 1;
    }
    batch.attribute.set([4 * Math.exp(-level / 2) - 1, track.target === "census" ? 1 : -1], w * ATTRIBUTES);
    writeFeatures(
      batch.features.subarray(w * width, (w + 1) * width),
      window,
      shape,
      window.synthetic ? [] : covariates,
    );
  }
  return batch;
}
