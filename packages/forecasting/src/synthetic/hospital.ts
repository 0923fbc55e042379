import { randomGamma, randomNormal, randomPoisson } from "d3-random";
import type { HospitalHistory } from "../history/history.ts";
import { at, type Series } from "../math/series.ts";
import { logUniform, type Random, wandering } from "./chance.ts";

/** Days that fill the beds before a synthetic history starts. */
export const WARM_UP_DAYS = 80;

/** What a system's hospitals have in common. */
interface Habits {
  /** Days from an admission's date until it shows in the census. */
  lagDays: number;
  /** The share of weekend discharges that wait for Monday. */
  heldOverWeekend: number;
  /** The error in counting the census, as a share of its square root. */
  miscount: number;
  /** Stays lengthen and shorten together by this path, as a logarithm. */
  stayDrift: Series;
  /** 0 is Saturday. */
  weekdayOf: (day: number) => number;
}

/** `firstWeekday` is that of the day after the warm-up, where 0 is Saturday. `days` includes the warm-up. */
export function habitsOf(random: Random, days: number, firstWeekday: number): Habits {
  const sometimes = (most: number): number => (random() < 0.5 ? 0 : most * random());
  return {
    lagDays: sometimes(2),
    heldOverWeekend: sometimes(0.6),
    miscount: sometimes(0.4),
    stayDrift: wandering(random, days, sometimes(0.2), 30),
    weekdayOf: (day) => (day + firstWeekday + 6 * WARM_UP_DAYS) % 7,
  };
}

/** Admits about `expected` patients each day, one by one, and reports the days after the warm-up. */
export function simulatedHospital(
  id: string,
  expected: Series,
  meanStay: number,
  habits: Habits,
  random: Random,
): HospitalHistory {
  const poisson = randomPoisson.source(random);
  const normal = randomNormal.source(random)();
  const shape = logUniform(random, 0.9, 3);
  const stay = randomGamma.source(random)(shape, meanStay / shape);
  const admissions = expected.map((patients) => poisson(patients)());
  const inBeds = expected.map(() => 0);
  for (const [day, patients] of admissions.entries()) {
    for (let patient = 0; patient < patients; patient++) {
      const enters = day + Math.round(habits.lagDays * (0.5 + random()));
      let leaves = Math.floor(enters + random() + stay() * Math.exp(at(habits.stayDrift, day)));
      if (habits.weekdayOf(leaves) < 2 && random() < habits.heldOverWeekend) leaves += 2 - habits.weekdayOf(leaves);
      for (let night = enters; night < Math.min(leaves, inBeds.length); night++) inBeds[night] = at(inBeds, night) + 1;
    }
  }
  const census = inBeds.map((patients) =>
    Math.max(0, Math.round(patients + habits.miscount * Math.sqrt(patients) * normal())),
  );
  return { id, admissions: admissions.slice(WARM_UP_DAYS), census: census.slice(WARM_UP_DAYS) };
}
