import { ANY_TIME_OF_YEAR, timeOfYear } from "../src/calendar/season.ts";
import { type AdjustedHospital, adjustedHospitals } from "../src/combined/adjusted.ts";
import { Past } from "../src/forecast/past.ts";
import type { History, HospitalHistory } from "../src/history/history.ts";
import { featuresOf } from "../src/learned/features.ts";
import { KNOTS } from "../src/learned/fit-schema.ts";
import { scalesOf } from "../src/learned/learned-model.ts";
import { toLog } from "../src/learned/scale.ts";
import { at, type Series } from "../src/math/series.ts";
import { TARGETS } from "../src/models/model.ts";
import { CALENDAR } from "../src/tuning.ts";

const FIRST_ORIGIN = 13;
/** These teach the forecasts of places without a northern winter. */
const SHARE_WITHOUT_SEASON = 0.1;

export interface Example {
  features: Float32Array;
  /** What happened, for each target at each knot, in the network's units; NaN where it was not reported. */
  changes: Float32Array;
  /** The size of a typical error in patients. Errors count in beds, so busy days are drawn more often. */
  stake: number;
}

export interface Sampling {
  everyDays: number;
  /** Later days of a history are only there to be forecast. */
  mostDays: number;
  christmasDip: Series;
  /** For a history whose dates mean nothing. Each example gets a season of its own, and so teaches that some waves heed none. */
  undated: boolean;
  random: () => number;
}

function exampleOf(adjusted: AdjustedHospital, truth: HospitalHistory, origin: number, random: () => number): Example {
  const scales = scalesOf(adjusted);
  const changes = TARGETS.flatMap((target) =>
    KNOTS.map((ahead) => {
      const factor = at(adjusted.calendar[target], ahead - 1);
      if (factor < CALENDAR.shutBelow || adjusted.hospital.reported[target].length === 0) return Number.NaN;
      // Spreading each count over its unit lets smooth quantiles fit whole numbers (Machado and Santos Silva, 2005).
      const jittered = at(truth[target], origin + ahead) + random() - 0.5;
      const ordinary = Math.max(-0.5, jittered - (target === "census" ? at(adjusted.influx, ahead - 1) : 0));
      return (toLog(ordinary / factor, target) - scales[target].anchor) / scales[target].unitAt(ahead);
    }),
  );
  return {
    features: Float32Array.from(featuresOf(adjusted, scales)),
    changes: Float32Array.from(changes),
    stake: Math.exp(scales.census.anchor) * scales.census.volatility,
  };
}

/** Each is made by the forecaster's own code, from what was known on its day. */
export function examplesOf(history: History, sampling: Sampling): Example[] {
  const { everyDays, mostDays, christmasDip, undated, random } = sampling;
  const past = new Past(history, { from: "history" });
  const truth = new Map(past.historyOn(history.days - 1, history.days).hospitals.map((one) => [one.id, one]));
  const calendar = { christmasDip, holidays: [], northernWinter: true };
  const end = Math.min(mostDays, history.days - 1);
  const examples: Example[] = [];
  for (let origin = FIRST_ORIGIN + Math.floor(everyDays * random()); origin < end; origin += everyDays) {
    const situation = past.roughSituationOn(origin);
    for (const adjusted of adjustedHospitals(situation, Math.max(...KNOTS), calendar)) {
      const observed = truth.get(adjusted.hospital.id);
      const dated = undated ? timeOfYear(Math.floor(365 * random())) : adjusted.timeOfYear;
      const season = random() < SHARE_WITHOUT_SEASON ? ANY_TIME_OF_YEAR : dated;
      if (observed) examples.push(exampleOf({ ...adjusted, timeOfYear: season }, observed, origin, random));
    }
  }
  return examples;
}
