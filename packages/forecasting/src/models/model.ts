import { type ForecastTarget, QUANTILE_LEVELS } from "@surgeplan/domain";
import { at, isKnown, type Series, times } from "../math/series.ts";
import { expectedCensus, LONGEST_LAG } from "./census-flow.ts";
import { pooledAdmissions } from "./pooled.ts";
import type { HospitalSituation, Situation } from "./situation.ts";
import { bandAround, bandAroundMedian, type Spread, spreadOf } from "./spread.ts";

export const TARGETS = ["admissions", "census"] as const;

const MEDIAN = QUANTILE_LEVELS.indexOf(0.5);

export interface Member {
  name: string;
  weight: number;
  medians: Series;
}

/** One hospital's forecast of one target before calibration: for each day ahead, 23 quantiles and their scale. */
export interface UncalibratedSeries {
  hospital: string;
  target: ForecastTarget;
  days: { quantiles: number[]; spread: Spread }[];
  /** Where the medians are a weighted mean of several models': each one's weight, and its own medians. */
  members?: Member[];
}

/** A series for each hospital and each target that it reports, always in the same order. */
export type Model = (situation: Situation, days: number) => UncalibratedSeries[];

type Quantiles = (target: ForecastTarget, ahead: number, spread: Spread) => number[];

export function seriesOf(
  hospital: HospitalSituation,
  situation: Situation,
  days: number,
  quantiles: Quantiles,
): UncalibratedSeries[] {
  return TARGETS.filter((target) => hospital.reported[target].length > 0).map((target) => {
    const spreadOn = spreadOf(hospital, situation, target);
    return {
      hospital: hospital.id,
      target,
      days: times(days, spreadOn).map((spread, ahead) => ({ quantiles: quantiles(target, ahead, spread), spread })),
    };
  });
}

/** Bands around expected admissions, which run `LONGEST_LAG` days past `days`, and the census that follows from them. */
function flowingFrom(hospital: HospitalSituation, situation: Situation, admissions: Series, days: number): Quantiles {
  const census = hospital.reported.census.length > 0 ? expectedCensus(hospital, situation, admissions, days) : [];
  return (target, ahead, spread) => bandAround(at(target === "census" ? census : admissions, ahead), spread, target);
}

export function pooledModel(situation: Situation, days: number): UncalibratedSeries[] {
  const admissions = pooledAdmissions(situation, days + LONGEST_LAG);
  return situation.hospitals.flatMap((hospital, h) =>
    seriesOf(hospital, situation, days, flowingFrom(hospital, situation, admissions[h] ?? [], days)),
  );
}

/** No change: the median is the last value reported. */
export function baselineModel(situation: Situation, days: number): UncalibratedSeries[] {
  return situation.hospitals.flatMap((hospital) =>
    seriesOf(hospital, situation, days, (target, _, spread) =>
      bandAroundMedian(hospital.reported[target].findLast(isKnown) ?? 0, spread, target),
    ),
  );
}

/** A weighted mean of the members' quantiles, level by level. Their record can move the weights later. */
export function ensembleOf(first: Model, second: Model, secondWeight = 0.5): Model {
  const mediansOf = ({ days }: UncalibratedSeries): number[] => days.map(({ quantiles }) => at(quantiles, MEDIAN));
  return (situation, days) => {
    const others = second(situation, days);
    return first(situation, days).map((series, i) => {
      const other = others[i] ?? series;
      const members = [
        { name: "first", weight: 1 - secondWeight, medians: mediansOf(series) },
        { name: "second", weight: secondWeight, medians: mediansOf(other) },
      ];
      const mixed = series.days.map(({ quantiles, spread }, ahead) => {
        const theirs = other.days[ahead]?.quantiles ?? quantiles;
        return { spread, quantiles: quantiles.map((value, q) => value + secondWeight * (at(theirs, q) - value)) };
      });
      return { ...series, members, days: mixed };
    });
  };
}
