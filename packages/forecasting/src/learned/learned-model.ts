import type { ForecastTarget } from "@surgeplan/domain";
import type { AdjustedHospital, ByTarget } from "../combined/adjusted.ts";
import { at, clamp, type Series, times } from "../math/series.ts";
import { TARGETS } from "../models/model.ts";
import { LEARNED } from "../tuning.ts";
import { featuresOf } from "./features.ts";
import { KNOTS, OUTPUTS } from "./fit-schema.ts";
import type { Network } from "./network.ts";
import { type Scale, scaleOf } from "./scale.ts";

/** An output past these is a fault of extrapolation, not a forecast. */
const MOST = { change: 3, spread: 1.2, logSpread: 2 };

/** A day's distribution, on the scale of logarithms: its median, and its standard deviation on either side. */
export interface SplitBand {
  median: number;
  below: number;
  above: number;
}

/** How many of a band's standard deviations the quantile with this normal score lies from the median. */
export function heavyTailed(score: number): number {
  return score * (1 + LEARNED.tail * score * score);
}

/** Straight between the knots, and level past the last. */
function between(knots: Series, daysAhead: number): number {
  const upper = KNOTS.findIndex((knot) => knot >= daysAhead);
  if (upper <= 0) return at(knots, upper === 0 ? 0 : KNOTS.length - 1);
  const share = (daysAhead - at(KNOTS, upper - 1)) / (at(KNOTS, upper) - at(KNOTS, upper - 1));
  return at(knots, upper - 1) + share * (at(knots, upper) - at(knots, upper - 1));
}

function bandsOf(outputs: Series, target: ForecastTarget, { anchor, unitAt }: Scale, days: number): SplitBand[] {
  const part = (index: number): Series => {
    const first = (index * OUTPUTS) / 3 + TARGETS.indexOf(target) * KNOTS.length;
    return outputs.slice(first, first + KNOTS.length);
  };
  const changes = part(0).map((change, k) => clamp(change * unitAt(at(KNOTS, k)), -MOST.change, MOST.change));
  const [below, above] = [part(1), part(2)];
  return times(days, (ahead) => {
    const spread = (logs: Series): number =>
      Math.min(
        MOST.spread,
        unitAt(ahead + 1) * Math.exp(clamp(between(logs, ahead + 1), -MOST.logSpread, MOST.logSpread)),
      );
    return { median: anchor + between(changes, ahead + 1), below: spread(below), above: spread(above) };
  });
}

export function scalesOf(adjusted: AdjustedHospital): ByTarget<Scale> {
  return { admissions: scaleOf(adjusted, "admissions"), census: scaleOf(adjusted, "census") };
}

/** For each day ahead, before the calendar is put back. */
export function learnedBands(network: Network, adjusted: AdjustedHospital, days: number): ByTarget<SplitBand[]> {
  const scales = scalesOf(adjusted);
  const outputs = network(featuresOf(adjusted, scales));
  return {
    admissions: bandsOf(outputs, "admissions", scales.admissions, days),
    census: bandsOf(outputs, "census", scales.census, days),
  };
}
