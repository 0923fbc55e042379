import { ridgeCoefficients } from "../math/ridge.ts";
import { at, meanOver, type Series, times, total } from "../math/series.ts";
import { LEARNED, LOCAL } from "../tuning.ts";

interface Ward {
  admissions: Series;
  census: Series;
  meanStay: number;
}

const LOOKBACK_DAYS = 7;
const INPUTS = 9;

/** In patients: how far each of the last days' admissions exceeded the turnover, and how the census has moved. */
function predictors({ admissions, census, meanStay }: Ward, peers: Series, day: number): number[] {
  const now = at(census, day);
  const turnover = now / Math.max(1, meanStay);
  const share = now / (at(peers, day) + 1);
  return [
    at(admissions, day) - turnover,
    at(admissions, day - 1) - turnover,
    at(admissions, day - 2) - turnover,
    2 * (meanOver(admissions, day - 6, day - 3) - turnover),
    now - at(census, day - 1),
    (now - at(census, day - 3)) / 2,
    (now - at(census, day - LOOKBACK_DAYS)) / 4,
    share * (at(peers, day) - at(peers, day - 2)),
    (share * (at(peers, day) - at(peers, day - LOOKBACK_DAYS))) / 2,
  ];
}

/**
 * Each hospital's census on each of `LOCAL.daysAhead`, by one regression over the group's own recent days. It picks up
 * how this system reports, such as admissions that run ahead of the census, which no other system can teach.
 */
export function localRegression(wards: readonly Ward[], peers: Series): number[][] {
  const last = peers.length - 1;
  const lastTaught = last - Math.max(...LOCAL.daysAhead);
  const rows = wards.flatMap((ward) =>
    times(lastTaught + 1 - LOOKBACK_DAYS, (i) => {
      const day = LOOKBACK_DAYS + i;
      const now = at(ward.census, day);
      const changes = LOCAL.daysAhead.map((ahead) => at(ward.census, day + ahead) - now);
      const row = predictors(ward, peers, day).concat(changes);
      // Each row is scaled by chance at its size, or by its own size if it is wild, so that no day decides the fit.
      const chance = Math.sqrt((now + LEARNED.cushion.census) / Math.max(1, ward.meanStay));
      const size = Math.sqrt(row.reduce((sum, value) => sum + value * value, 0));
      const scale = Math.max(chance, size / LOCAL.largestRow);
      return row.map((value) => value / scale);
    }),
  );
  const coefficients = ridgeCoefficients(rows, INPUTS, LOCAL.daysAhead.length, LOCAL.ridgePenalty);
  return wards.map((ward) => {
    const today = predictors(ward, peers, last);
    const changeBy = (slopes: Series): number => total(slopes.map((slope, i) => slope * at(today, i)));
    return coefficients.map((slopes) => Math.max(0, at(ward.census, last) + changeBy(slopes)));
  });
}
