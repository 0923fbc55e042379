// Synthetic winter epidemics. The public data holds one season of influenza, and waves of COVID-19 that lockdowns cut
// short. Alone, they teach that every rise ends within weeks.
import { addDays, daysBetween } from "@surgeplan/domain";
import type { History } from "../history/history.ts";
import { seededRandom } from "../math/random.ts";
import { at, type Series, sumByDay, times } from "../math/series.ts";
import { logUniform, type Random, wandering } from "./chance.ts";
import { habitsOf, simulatedHospital, WARM_UP_DAYS } from "./hospital.ts";

/** A Saturday. */
const START = "2022-09-03";
const DAYS = WARM_UP_DAYS + 240;
const CHRISTMAS = "2022-12-25";
/** From one case of influenza to the next. */
const GENERATION_DAYS = 3;

interface Strain {
  /** Cases from each case on an average day of the year, while nobody has caught it. */
  reproduction: number;
  /** The share of people who bring it in from elsewhere each day. */
  imported: number;
  severity: number;
}

/** Contacts peak in January, and fall while schools are shut for Christmas. */
function contactsAround(christmas: number, random: Random): number[] {
  const winter = 0.05 + 0.12 * random();
  const holiday = 0.04 + 0.16 * random();
  return wandering(random, DAYS, 0.03, 20).map((unrest, day) => {
    const season = winter * Math.cos((2 * Math.PI * (day - christmas - 10)) / 365);
    const shut = holiday * Math.exp(-(((day - christmas - 7) / 8) ** 2));
    return Math.exp(unrest + season - shut);
  });
}

/** Each day's severe cases, by the SIR model. */
function epidemic({ reproduction, imported, severity }: Strain, contacts: Series): number[] {
  let susceptible = 1;
  let cases = 10 * imported;
  return contacts.map((contact, day) => {
    const spreading = day < WARM_UP_DAYS ? 0.7 : reproduction * contact * susceptible;
    cases = cases * Math.exp((spreading - 1) / GENERATION_DAYS) + imported;
    susceptible -= cases;
    return severity * cases;
  });
}

/** One or two strains go through a region, each hospital's people a little differently. Most peak from December to March. */
export function simulatedWinter(seed: number): History {
  const random = seededRandom(seed);
  const shift = Math.floor(7 * random());
  const start = addDays(START, shift);
  const contacts = contactsAround(WARM_UP_DAYS + daysBetween(start, CHRISTMAS), random);
  const strains = times(random() < 0.4 ? 1 : 2, (order) => ({
    reproduction: 1 + 0.13 * random(),
    imported: logUniform(random, 1e-7, 2e-6),
    severity: order === 0 ? 1 : logUniform(random, 0.2, 1),
  }));
  const atPeak = logUniform(random, 3, 200);
  const floor = logUniform(random, 0.005, 0.08);
  const weekend = 0.75 + 0.25 * random();
  const meanStay = logUniform(random, 3, 8);
  const habits = habitsOf(random, DAYS, shift);
  const hospitals = times(3 + Math.floor(8 * random()), (h) => {
    const local = wandering(random, DAYS, 0.025, 20).map((unrest, day) => Math.exp(unrest) * at(contacts, day));
    const arriving = strains.map((strain) => ({ ...strain, imported: strain.imported * logUniform(random, 0.6, 1.6) }));
    const severe = sumByDay(
      arriving.map((strain) => epidemic(strain, local)),
      DAYS,
    );
    const size = atPeak * logUniform(random, 0.4, 2.5);
    const most = Math.max(...severe);
    const expected = wandering(random, DAYS, 0.08, 3).map((unrest, day) => {
      const onThisDay = Math.exp(unrest) * (habits.weekdayOf(day) < 2 ? weekend : 1);
      return size * onThisDay * (floor + at(severe, day) / most);
    });
    return simulatedHospital(String(h), expected, meanStay * logUniform(random, 0.8, 1.25), habits, random);
  });
  return { start, days: DAYS - WARM_UP_DAYS, hospitals };
}
