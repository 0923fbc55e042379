// What a hospital can count on from its neighbours, and what they must have ready for it.
import { daysBetween } from "@surgeplan/domain";
import { at, clamp, times, total } from "@surgeplan/forecasting/math";
import type { HospitalSituation, Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { mostBeds } from "../unit-choices.ts";
import type { Relief, Strain } from "./strain.ts";

/** A hospital's choice of beds, as its neighbours see it. */
export interface Neighbour {
  hospital: HospitalSituation;
  strain: Strain;
  /** By future and day, the patients that its beds may hold. */
  capacity: number[][];
  /** The mean cost of having one more patient for a day. */
  price: number;
}

/** A limit with no last day is made to last this long, and no limit is saved for longer. */
const USUAL_SURGE_DAYS = 42;
/** The days over which the pace of transfers is measured. */
const PACE_DAYS = 14;
/** The scarcity, squared, at which a transfer is worth half a patient-day without a bed. */
const HALF_PRICE_SCARCITY = 10;
/** No one hospital counts on more than this share of the transfers that are left. */
const SHARE_OF_BUDGET = 1 / 4;

/** What using one of a limited number of transfers costs later mornings. It rises as they run low for the days left. */
export function budgetPriceOf(situation: Situation, tuning: Tuning): number {
  const { date, hospitals, prices, settings, state, transfersLeft } = situation;
  const daysLeft = settings.lastDate ? daysBetween(date, settings.lastDate) + 1 : USUAL_SURGE_DAYS;
  const dailyError = total(hospitals.map(({ demand }) => at(demand.above, 0)));
  const recent = state.transfers.filter((made) => daysBetween(made.date, date) <= PACE_DAYS);
  const pace = total(recent.map(({ patients }) => patients)) / PACE_DAYS;
  const wanted = (tuning.scarceAt * dailyError + tuning.paceWeight * pace) * clamp(daysLeft, 1, USUAL_SURGE_DAYS);
  const scarcity = (wanted / Math.max(1, transfersLeft)) ** 2;
  return (prices.shortage * scarcity) / (HALF_PRICE_SCARCITY + scarcity);
}

/** The patients that it can have accepted elsewhere on a day that it overflows, which is a day of many arrivals. */
export function dailyDiverting({ routes, demand }: HospitalSituation, { settings, transfersLeft }: Situation): number {
  const most = Math.min(
    demand.arrivals + Math.sqrt(demand.arrivals),
    settings.rules.transfers?.maxPerHospitalDay ?? Infinity,
    total(routes.map(({ maxPerDay }) => maxPerDay)),
    SHARE_OF_BUDGET * transfersLeft,
  );
  return settings.acceptance * most;
}

/** Below 0 where the neighbour itself has patients to place. */
function roomAt({ capacity, strain, hospital }: Neighbour, future: number, day: number, tuning: Tuning): number {
  const { census, doubt } = strain.futures[future]!;
  const room = capacity[future]![day]! - census[day]! - tuning.commonError * doubt[day]!;
  return hospital.receives[day] ? room : Math.min(0, room);
}

/** With no `neighbours` yet, they are taken to have room, at the price of an average surge bed. */
export function reliefFor(
  hospital: HospitalSituation,
  situation: Situation,
  tuning: Tuning,
  neighbours?: readonly Neighbour[],
): Relief {
  const { days, prices } = situation;
  const daily = tuning.divertible * dailyDiverting(hospital, situation);
  const patients = times(tuning.futures, (future) =>
    times(days, (day) => {
      const most = daily * (1 + tuning.divertibleByDay * Math.min(day, tuning.noticeDays));
      if (!neighbours) return most;
      let room = 0;
      for (const { to } of hospital.routes) room += roomAt(neighbours[to]!, future, day, tuning);
      return clamp(room, 0, most);
    }),
  );
  const budgetPrice = budgetPriceOf(situation, tuning);
  const costs = hospital.routes.map(
    ({ to, cost }) => tuning.transferShare * (cost + budgetPrice) + (neighbours?.[to]?.price ?? prices.bedDay),
  );
  return { patients, cost: Math.min(prices.shortage, ...costs) };
}

/** How much of the diverting on `day` a hospital draws: more if it could have beds to spare, and if they are cheap. */
function drawOf({ hospital, price }: Neighbour, day: number, bedDay: number): number {
  const { units, demand, receives, capacityOf } = hospital;
  const error = at(demand.above, Math.min(day, 2));
  const spare = capacityOf(mostBeds(units, day)) - at(demand.middle, day) - error;
  return receives[day] ? clamp(spare, 0, 3 * error) * Math.exp((-2 * price) / bedDay) : 0;
}

/** By hospital, future and day: the patients that its neighbours already foresee having to send it. */
export function foreseenInflow(all: readonly Neighbour[], { days, prices }: Situation): number[][][] {
  const inflow = all.map(({ capacity }) => capacity.map(() => times(days, () => 0)));
  for (let day = 0; day < days; day++) {
    const draws = all.map((neighbour) => drawOf(neighbour, day, prices.bedDay));
    for (const { hospital, strain, capacity } of all) {
      const drawn = total(hospital.routes.map(({ to }) => draws[to]!));
      for (const [future, { census }] of strain.futures.entries()) {
        const away = Math.min(census[day]! - capacity[future]![day]!, strain.relief.patients[future]![day]!);
        if (away <= 0 || drawn === 0) continue;
        for (const { to } of hospital.routes) inflow[to]![future]![day]! += (away * draws[to]!) / drawn;
      }
    }
  }
  return inflow;
}
