// Synthetic systems, for the kinds of demand that real histories lack: waves of every shape, steady wards, lone surges, other stays.
import { addDays } from "@surgeplan/domain";
import type { History } from "../history/history.ts";
import { seededRandom } from "../math/random.ts";
import { at, times } from "../math/series.ts";
import { logUniform, type Random, wandering } from "./chance.ts";
import { habitsOf, simulatedHospital, WARM_UP_DAYS } from "./hospital.ts";

const DAYS = 150;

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
  const shared = wandering(random, WARM_UP_DAYS + DAYS, unrest, 15);
  const weekend = random() < 0.5 ? 1 : 0.65 + 0.3 * random();
  const size = general ? logUniform(random, 40, 120) : logUniform(random, 0.7, 60);
  const meanStay = logUniform(random, 2.5, general ? 8 : 16);
  // 2023-01-14 was a Saturday, and no Christmas follows within the days simulated.
  const shift = Math.floor(7 * random());
  const habits = habitsOf(random, WARM_UP_DAYS + DAYS, shift);
  const hospitals = times(1 + Math.floor(7 * random()), (h) => {
    const own = steady && random() < 0.06 ? waves(random) : course;
    const local = wandering(random, WARM_UP_DAYS + DAYS, unrest, 20);
    const scale = size * logUniform(random, 0.5, 2);
    const expected = own.map((height, day) => {
      const atWeekend = habits.weekdayOf(day) < 2;
      return scale * height * Math.exp(at(shared, day) + at(local, day)) * (atWeekend ? weekend : 1);
    });
    return simulatedHospital(String(h), expected, meanStay * logUniform(random, 0.8, 1.25), habits, random);
  });
  return { start: addDays("2023-01-14", shift), days: DAYS, hospitals };
}
