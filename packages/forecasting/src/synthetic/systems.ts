// Synthetic systems, for the kinds of demand that real histories lack: waves of every shape, steady wards, lone surges, other stays.
import { addDays } from "@surgeplan/domain";
import { randomGamma, randomNormal, randomPoisson } from "d3-random";
import type { History, HospitalHistory } from "../history/history.ts";
import { seededRandom } from "../math/random.ts";
import { at, type Series, times } from "../math/series.ts";

const DAYS = 150;
const WARM_UP_DAYS = 80;

type Random = () => number;

function logUniform(random: Random, least: number, most: number): number {
  return least * (most / least) ** random();
}

/** A smooth random path of this standard deviation, which forgets where it was over about `memory` days. */
function wandering(random: Random, deviation: number, memory: number): number[] {
  const normal = randomNormal.source(random)();
  const kept = Math.exp(-1 / memory);
  let value = deviation * normal();
  return times(WARM_UP_DAYS + DAYS, () => {
    value = kept * value + deviation * Math.sqrt(1 - kept ** 2) * normal();
    return value;
  });
}

/** One or two waves over a floor. Each rises exponentially, turns, and falls at a rate of its own. */
function waves(random: Random): number[] {
  const floor = logUniform(random, 0.02, 0.6);
  const all = times(random() < 0.5 ? 1 : 2, () => ({
    peak: WARM_UP_DAYS + DAYS * (0.15 + 0.8 * random()),
    rise: logUniform(random, 0.04, 0.16),
    fall: logUniform(random, 0.03, 0.1),
    height: logUniform(random, 0.5, 2),
  }));
  return times(WARM_UP_DAYS + DAYS, (day) =>
    all.reduce(
      (sum, { peak, rise, fall, height }) =>
        sum + (2 * height) / (Math.exp(rise * (peak - day)) + Math.exp(fall * (day - peak))),
      floor,
    ),
  );
}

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

function hospitalOf(id: string, expected: Series, meanStay: number, habits: Habits, random: Random): HospitalHistory {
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

/** Some spells of a few days in which planned care is cut back, as around holidays and strikes. */
function lulls(random: Random): number[] {
  const all = times(4, () => ({
    day: (WARM_UP_DAYS + DAYS) * random(),
    days: 1 + 3 * random(),
    depth: 0.35 * random(),
  }));
  return times(WARM_UP_DAYS + DAYS, (day) =>
    all.reduce((level, lull) => level * (1 - lull.depth * Math.exp(-(((day - lull.day) / lull.days) ** 2))), 1),
  );
}

export function simulatedSystem(seed: number): History {
  const random = seededRandom(seed);
  const steady = random() < 0.45;
  const level = (): number[] => times(WARM_UP_DAYS + DAYS, () => 1);
  const general = steady && random() < 0.4;
  const course = general ? lulls(random) : steady ? level() : waves(random);
  const unrest = general ? 0.02 * random() : random() < 0.4 ? 0 : logUniform(random, 0.02, steady ? 0.12 : 0.2);
  const shared = wandering(random, unrest, 15);
  const weekend = random() < 0.5 ? 1 : 0.65 + 0.3 * random();
  const size = general ? logUniform(random, 40, 120) : logUniform(random, 0.7, 60);
  const meanStay = logUniform(random, 2.5, general ? 8 : 16);
  // 2023-01-14 was a Saturday, and no Christmas follows within the days simulated.
  const shift = Math.floor(7 * random());
  const sometimes = (most: number): number => (random() < 0.5 ? 0 : most * random());
  const habits = {
    lagDays: sometimes(2),
    heldOverWeekend: sometimes(0.6),
    miscount: sometimes(0.4),
    stayDrift: wandering(random, sometimes(0.2), 30),
    weekdayOf: (day: number) => (day + shift + 6 * WARM_UP_DAYS) % 7,
  };
  const hospitals = times(1 + Math.floor(7 * random()), (h) => {
    const own = steady && random() < 0.06 ? waves(random) : course;
    const local = wandering(random, unrest, 20);
    const scale = size * logUniform(random, 0.5, 2);
    const expected = own.map((height, day) => {
      const atWeekend = habits.weekdayOf(day) < 2;
      return scale * height * Math.exp(at(shared, day) + at(local, day)) * (atWeekend ? weekend : 1);
    });
    return hospitalOf(String(h), expected, meanStay * logUniform(random, 0.8, 1.25), habits, random);
  });
  return { start: addDays("2023-01-14", shift), days: DAYS, hospitals };
}
