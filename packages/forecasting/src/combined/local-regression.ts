import { addEquations, addRow, type NormalEquations, noEquations, ridgeCoefficients } from "../math/ridge.ts";
import { at, differences, type Series, smoothed, times, total } from "../math/series.ts";
import { LEARNED, LOCAL } from "../tuning.ts";

interface Flow {
  admissions: Series;
  census: Series;
}

interface Ward extends Flow {
  meanStay: number;
  /** Otherwise its admissions were worked out from the census, and add nothing to it. */
  reportsAdmissions: boolean;
}

/** The change in a hospital's census by each of `LOCAL.daysAhead`, in patients, as three ever closer fits expect it. */
export interface LocalForecast {
  /** By the slopes that are usual anywhere. */
  usual: Series;
  /** By those of all its peers' recent days. */
  amongPeers: Series;
  /** By those of its own. */
  alone: Series;
  /** The peers' slopes for the second day, which tell how this system reports. */
  slopes: Series;
}

export const NO_LOCAL_FORECAST: LocalForecast = { usual: [], amongPeers: [], alone: [], slopes: [] };

/** Earlier days have too little before them to be predicted from. */
const FIRST_DAY = 4;
const PREDICTORS = LOCAL.usualSlopes.length;
const SPREADS = LOCAL.daysAhead.map((ahead) => ahead ** LEARNED.censusSpreadPower);

function dailyChanges(series: Series): number[] {
  return [0, ...differences(series)];
}

/** For each day, how fast the peers' census has lately grown, how fast for longer, and how their admissions have. */
function growthOf({ admissions, census }: Flow): Record<"lately" | "longer" | "admissions", Series> {
  const { short, long } = LOCAL.memories;
  const changes = dailyChanges(census);
  const admittedLonger = smoothed(admissions, long);
  return {
    lately: smoothed(changes, short),
    longer: smoothed(changes, long),
    admissions: smoothed(admissions, short).map((patients, day) => patients - at(admittedLonger, day)),
  };
}

/** A ward's predictors on any day, in patients. The factors make them alike in size, as one penalty needs. */
function predictorsOf(ward: Ward, peers: Series, growth: ReturnType<typeof growthOf>): (day: number) => number[] {
  const { admissions, census, meanStay } = ward;
  const changes = dailyChanges(census);
  const drift = smoothed(changes, LOCAL.memories.long);
  const usually = smoothed(admissions, LOCAL.memories.long);
  const reported = Number(ward.reportsAdmissions);
  return (day) => {
    const usual = at(usually, day);
    const share = at(census, day) / (at(peers, day) + 1);
    return [
      reported * (at(admissions, day) - usual),
      reported * (at(admissions, day - 1) - usual),
      at(changes, day),
      at(changes, day - 1),
      reported * (at(admissions, day - 2) - usual),
      reported * 2 * (usual - at(census, day) / Math.max(1, meanStay)),
      2 * at(drift, day),
      2 * share * at(growth.lately, day),
      3 * share * at(growth.longer, day),
      reported * 2 * share * at(growth.admissions, day),
    ];
  };
}

/** For each day, the standard deviation of a day's change: the ward's own noise, at the size that it then had. */
function noiseOf({ census, meanStay }: Ward): number[] {
  const roots = census.map((patients) => Math.sqrt(patients + LEARNED.cushion.census));
  const moved = total(dailyChanges(census).map((change, day) => Math.abs(change) / at(roots, day)));
  const byChance = Math.sqrt(2 / Math.max(1, meanStay));
  const { priorDays } = LEARNED.volatility;
  const factor = (moved * Math.sqrt(Math.PI / 2) + priorDays * byChance) / (census.length + priorDays);
  return roots.map((root) => factor * root);
}

function equationsOf(ward: Ward, predictorsOn: (day: number) => number[]): NormalEquations {
  const { census } = ward;
  const noise = noiseOf(ward);
  const equations = noEquations(PREDICTORS, LOCAL.daysAhead.length);
  for (let day = FIRST_DAY; day < census.length - Math.max(...LOCAL.daysAhead); day++) {
    const changes = LOCAL.daysAhead.map((ahead, i) => (at(census, day + ahead) - at(census, day)) / at(SPREADS, i));
    const row = predictorsOn(day).concat(changes);
    // A wild day is weighed by its own size, so that none decides the fit.
    const squares = row.reduce((sum, value) => sum + value * value, 0);
    const variance = Math.max(at(noise, day) ** 2, squares / LOCAL.largestRow ** 2);
    addRow(equations, row, Math.exp((day - census.length) / LOCAL.memories.rows) / variance);
  }
  return equations;
}

/**
 * A hierarchical regression of each ward's next days on its last ones. It picks up how this system and this hospital
 * report, such as admissions that run ahead of the census, which no other system can teach.
 */
export function localRegression(wards: readonly Ward[], peers: Flow): LocalForecast[] {
  const growth = growthOf(peers);
  const observed = wards.map((ward) => {
    const predictorsOn = predictorsOf(ward, peers.census, growth);
    return { equations: equationsOf(ward, predictorsOn), today: predictorsOn(ward.census.length - 1) };
  });
  const pooled = noEquations(PREDICTORS, LOCAL.daysAhead.length);
  for (const { equations } of observed) addEquations(pooled, equations);
  const usual = times(LOCAL.daysAhead.length, () => LOCAL.usualSlopes);
  const amongPeers = ridgeCoefficients(pooled, LOCAL.ridgePenalty, usual);
  return observed.map(({ equations, today }) => {
    const changesBy = (coefficients: readonly Series[]): number[] =>
      coefficients.map((slopes, i) => at(SPREADS, i) * total(slopes.map((slope, j) => slope * at(today, j))));
    return {
      usual: changesBy(usual),
      amongPeers: changesBy(amongPeers),
      alone: changesBy(ridgeCoefficients(equations, LOCAL.ridgePenalty, amongPeers)),
      slopes: amongPeers[1] ?? [],
    };
  });
}
