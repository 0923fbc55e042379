import { addDays, BadInput, type Covariate, dayNumber, type IsoDate } from "@surgeplan/domain";
import { clamp, meanOver } from "../math/series.ts";

const MOST_COVARIATES = 20;
/** A weekly series holds its value until the next one. */
const HELD_DAYS = 7;
const MOST_DEVIATIONS = 4;

/** A covariate's standardised value for one hospital and day, as it was known on `origin`; NaN if it was not. */
export type CovariateView = (hospital: string, day: number, origin: number) => number;

/** Counts such as cases grow by factors, so they are read on a scale that is logarithmic once they are large. */
function scalerFor(values: number[]): (value: number) => number {
  const typical = meanOver(values.map(Math.abs), 0, values.length) || 1;
  const bend = values.every((value) => value >= 0)
    ? (value: number) => Math.asinh((10 * value) / typical)
    : (value: number) => value;
  const bent = values.map(bend);
  const mean = meanOver(bent, 0, bent.length);
  const deviation =
    Math.sqrt(
      meanOver(
        bent.map((value) => (value - mean) ** 2),
        0,
        bent.length,
      ),
    ) || 1;
  return (value) => clamp((bend(value) - mean) / deviation, -MOST_DEVIATIONS, MOST_DEVIATIONS);
}

function viewOf(parts: Covariate[], start: IsoDate, trainedUntil: IsoDate): CovariateView {
  const scale = scalerFor(
    parts.flatMap(({ points }) => points.filter((p) => p.published <= trainedUntil).map((p) => p.value)),
  );
  const dayOf = (date: IsoDate): number => dayNumber(date) - dayNumber(start);
  const byHospital = new Map(
    [...Map.groupBy(parts, ({ hospital }) => hospital)].map(([hospital, own]) => {
      const versions = own
        .flatMap(({ points }) => points)
        .map(({ date, value, published }) => ({ day: dayOf(date), value: scale(value), published: dayOf(published) }))
        .sort((a, b) => b.published - a.published);
      return [hospital, Map.groupBy(versions, ({ day }) => day)];
    }),
  );
  return (hospital, day, origin) => {
    const days = byHospital.get(hospital) ?? byHospital.get(null);
    for (let back = 0; back < HELD_DAYS; back++) {
      const version = days?.get(day - back)?.find(({ published }) => published <= origin);
      if (version) return version.value;
    }
    return Number.NaN;
  };
}

/** One view for each name that had been published by the end of training. Nothing can be learnt about the rest. */
export function covariateViews(covariates: readonly Covariate[], start: IsoDate, lastDay: number): CovariateView[] {
  const trainedUntil = addDays(start, lastDay);
  const byName = [...Map.groupBy(covariates, ({ name }) => name)].sort(([a], [b]) => (a < b ? -1 : 1));
  if (byName.length > MOST_COVARIATES) {
    throw new BadInput(
      `A forecast takes at most ${MOST_COVARIATES} covariates; ${byName.length} were given. Each place of a regional file counts as one.`,
    );
  }
  return byName
    .filter(([, parts]) => parts.some(({ points }) => points.some(({ published }) => published <= trainedUntil)))
    .map(([, parts]) => viewOf(parts, start, trainedUntil));
}
