import type { ForecastTarget } from "@surgeplan/domain";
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

export interface Example {
  features: Float32Array;
  /** What happened, for each target at each knot, in the network's units; NaN where it was not reported. */
  changes: Float32Array;
  /** The size of a typical error in patients. Errors count in beds, so busy days are drawn more often. */
  stake: number;
}

export interface Sampling {
  everyDays: number;
  christmasDip: Series;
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
export function examplesOf(history: History, { everyDays, christmasDip, random }: Sampling): Example[] {
  const past = new Past(history, { from: "history" });
  const truth = new Map(past.historyOn(history.days - 1, history.days).hospitals.map((one) => [one.id, one]));
  const examples: Example[] = [];
  for (let origin = FIRST_ORIGIN + Math.floor(everyDays * random()); origin < history.days - 1; origin += everyDays) {
    const situation = past.roughSituationOn(origin);
    for (const adjusted of adjustedHospitals(situation, Math.max(...KNOTS), { christmasDip, holidays: [] })) {
      const observed = truth.get(adjusted.hospital.id);
      if (observed) examples.push(exampleOf(adjusted, observed, origin, random));
    }
  }
  return examples;
}

/** The same system, had it reported only `target`; nothing if that is all that it does report. */
export function reportingOnly(target: ForecastTarget, history: History): History[] {
  const other = target === "census" ? "admissions" : "census";
  const reportsBoth = TARGETS.every((one) => history.hospitals.some((hospital) => hospital[one].some((n) => n > 0)));
  const hospitals = history.hospitals.map((one) => ({ ...one, [other]: one[other].map(() => Number.NaN) }));
  return reportsBoth ? [{ ...history, hospitals }] : [];
}
