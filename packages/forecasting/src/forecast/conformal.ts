import { QUANTILE_LEVELS } from "@surgeplan/domain";
import { quickselect } from "simple-statistics";
import { at, isKnown, type Series, times } from "../math/series.ts";
import type { UncalibratedSeries } from "../models/model.ts";
import { patientsAt, standardised } from "../models/spread.ts";
import { CALIBRATION, type COMBINATION } from "../tuning.ts";

const LEVELS = QUANTILE_LEVELS.length;
/** Intervals are numbered from the widest; this is also the index of the median. */
export const INTERVALS = (LEVELS - 1) / 2;

type UncalibratedDay = UncalibratedSeries["days"][number];

/** A forecast remade from an earlier day, beside what was then observed on each of its days. */
export interface Hindcast {
  /** Days since it was made. */
  age: number;
  series: UncalibratedSeries;
  observed: Series;
}

/** How far a model's own bands are trusted over its record. */
type Restraint = typeof COMBINATION.calibration;

const UNRESTRAINED: Restraint = { daysPerDayAhead: 0, mostCorrection: Number.POSITIVE_INFINITY };

interface Test {
  observed: number;
  /** For each interval, how far outside it the observation fell, in standard errors; below 0 when inside. */
  misses: number[];
  /** How many intervals, from the widest, reach down to 0 and so can only be missed from above. */
  oneSided: number;
}

/** A backtest meets each hindcast again on many dates. */
const tested = new WeakMap<UncalibratedDay, Test>();

function testOf(day: UncalibratedDay, observed: number): Test {
  const known = tested.get(day);
  if (known?.observed === observed) return known;
  const { quantiles, spread } = day;
  const above = (q: number): number => standardised(at(quantiles, q), spread) - standardised(observed, spread);
  const oneSided = quantiles.filter((value) => value === 0).length;
  const misses = times(INTERVALS, (i) => Math.max(i < oneSided ? -Infinity : above(i), -above(LEVELS - 1 - i)));
  const test = { observed, misses, oneSided };
  tested.set(day, test);
  return test;
}

/** Conformalized quantile regression (Romano, Patterson and Candès, 2019): how far to move both ends of each interval. */
function correctionsOn(ahead: number, hindcasts: readonly Hindcast[], restraint: Restraint): number[] {
  const seen = hindcasts.filter(({ age, observed }) => age - ahead <= CALIBRATION.days && isKnown(at(observed, ahead)));
  const tests = seen.flatMap(({ series, observed }) => {
    const day = series.days[ahead];
    return day ? [testOf(day, at(observed, ahead))] : [];
  });
  const count = tests.length;
  if (count === 0) return times(INTERVALS, () => 0);
  const days = Math.abs((seen[0]?.age ?? 0) - (seen.at(-1)?.age ?? 0)) + 1;
  const halfWeightDays = CALIBRATION.halfWeight.days + restraint.daysPerDayAhead * ahead;
  const weight = (days / (days + halfWeightDays)) * (count / (count + CALIBRATION.halfWeight.errors));
  return times(INTERVALS, (i) => {
    const tails = 2 - tests.filter(({ oneSided }) => i < oneSided).length / count;
    const rank = Math.min(count, Math.ceil((count + 1) * (1 - tails * at(QUANTILE_LEVELS, i)))) - 1;
    const misses = tests.map((test) => at(test.misses, i));
    quickselect(misses, rank);
    return weight * Math.min(restraint.mostCorrection, at(misses, rank));
  });
}

/** By days ahead, from hindcasts in order of age. A horizon that nothing has tested yet is left as it is. */
export function corrections(hindcasts: readonly Hindcast[], days: number, restraint = UNRESTRAINED): number[][] {
  const own = times(days, (ahead) => correctionsOn(ahead, hindcasts, restraint));
  // Averaging each horizon with its neighbours keeps the bands from wobbling.
  return own.map((_, ahead) => {
    const near = own.slice(Math.max(0, ahead - 1), ahead + 2);
    return times(INTERVALS, (i) => near.reduce((sum, day) => sum + at(day, i), 0) / near.length);
  });
}

/** The median stays where it is, and no quantile crosses the one inside it. */
export function calibrated({ quantiles, spread }: UncalibratedDay, correction: Series): number[] {
  const values = [...quantiles];
  const moved = (q: number, by: number): number => patientsAt(standardised(at(quantiles, q), spread) + by, spread);
  for (let i = INTERVALS - 1; i >= 0; i--) {
    const upper = LEVELS - 1 - i;
    // A lower end at 0 has been cut off there, so narrowing the interval must not lift it.
    values[i] = at(quantiles, i) === 0 ? 0 : Math.min(at(values, i + 1), moved(i, -at(correction, i)));
    values[upper] = Math.max(at(values, upper - 1), moved(upper, at(correction, i)));
  }
  return values;
}
