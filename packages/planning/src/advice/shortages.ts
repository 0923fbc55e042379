import { addDays } from "@surgeplan/domain";
import { at, rounded, times, total } from "@surgeplan/forecasting/math";
import { OUTLOOK_DAYS, type Shortage } from "./schema.ts";
import type { HospitalSituation, Situation } from "./situation.ts";
import { mostBeds } from "./unit-choices.ts";

/** Less than this is no patient. */
const LEAST_SHORTAGE = 0.5;

/** The middle of the forecast, less the patients whom every unit that can be open by then could hold. */
function excessOn({ units, demand, capacityOf }: HospitalSituation, day: number): number {
  return at(demand.middle, day) - capacityOf(mostBeds(units, day));
}

/** By hospital, the patients left without a bed on `day` if all had diverted as many as they could since today. */
function withoutBedOn({ hospitals, settings, transfersLeft }: Situation, day: number): number[] {
  const excess = hospitals.map((hospital) => excessOn(hospital, day));
  let budget = transfersLeft;
  for (const [from, { routes, demand }] of hospitals.entries()) {
    const stillIn = settings.acceptance * total(demand.stay.slice(0, day + 1));
    let sendable = stillIn * Math.min(demand.arrivals, settings.rules.transfers?.maxPerHospitalDay ?? Infinity);
    for (const { to, maxPerDay } of routes) {
      const moved = Math.min(at(excess, from), -at(excess, to), sendable, budget, stillIn * maxPerDay);
      if (!(moved > 0) || !hospitals[to]?.receives.slice(0, day + 1).includes(true)) continue;
      excess[from] = at(excess, from) - moved;
      excess[to] = at(excess, to) + moved;
      sendable -= moved;
      budget -= moved;
    }
  }
  return excess;
}

/** The spells in which no choice finds every expected patient a bed. */
export function unavoidableShortages(situation: Situation): Shortage[] {
  const byDay = times(OUTLOOK_DAYS, (day) => withoutBedOn(situation, day));
  return situation.hospitals.flatMap(({ id }, h) => {
    const spells: Shortage[] = [];
    for (const [day, excess] of byDay.entries()) {
      const patients = rounded(at(excess, h), 1);
      if (patients < LEAST_SHORTAGE) continue;
      const date = addDays(situation.date, day);
      const spell = spells.at(-1);
      if (spell?.last !== addDays(date, -1)) {
        spells.push({ hospital: id, first: date, last: date, mostPatients: patients, patientDays: patients });
        continue;
      }
      spell.last = date;
      spell.mostPatients = Math.max(spell.mostPatients, patients);
      spell.patientDays = rounded(spell.patientDays + patients, 1);
    }
    return spells;
  });
}
