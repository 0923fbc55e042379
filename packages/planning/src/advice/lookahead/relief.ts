// What a hospital can count on from its neighbours, and what they must have ready for it.
import { at, clamp, type Series, times, total } from "@surgeplan/forecasting/math";
import type { HospitalSituation, Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { errorLeft } from "./errors.ts";

/** What the neighbours can do for a hospital that fills up. */
export interface Relief {
  /** By day, the most patients that it can have away. */
  patients: number[];
  /** Of having one patient away for a day. */
  cost: number;
}

/** A hospital as the others see it. */
export interface Neighbour {
  hospital: HospitalSituation;
  /** Days from deciding to prepare a unit until it can take patients. */
  leadDays: number;
  /** By day, its capacity less its own census. */
  spare: Series;
  /** What others can count on of that. Below 0 where it has patients of its own to place. */
  room: Series;
  /** The daily cost of its dearest bed in use. */
  price: number;
}

/** No one hospital counts on more than this share of the transfers that are left. */
const SHARE_OF_BUDGET = 1 / 4;

/** As far as its arrivals and the daily limits allow. */
export function mostSentInADay({ routes, demand }: HospitalSituation, { settings }: Situation): number {
  return Math.min(
    // A day on which it overflows is one of many arrivals.
    demand.arrivals + Math.sqrt(demand.arrivals),
    settings.rules.transfers?.maxPerHospitalDay ?? Infinity,
    total(routes.map(({ maxPerDay }) => maxPerDay)),
  );
}

/** By day, the patients that it can have accepted elsewhere by then, wherever there is room. */
function divertible(hospital: HospitalSituation, situation: Situation, tuning: Tuning): number[] {
  const { days, settings, transfersLeft } = situation;
  const most = Math.min(mostSentInADay(hospital, situation), SHARE_OF_BUDGET * transfersLeft);
  const daily = settings.acceptance * most;
  return times(days, (day) => daily * (1 + tuning.divertibleByDay * Math.min(day, tuning.noticeDays)));
}

/** The same hospital with other beds. A standard error is kept back, since surprises come together. */
export function withBeds(
  { hospital, leadDays, price }: Omit<Neighbour, "spare" | "room">,
  capacity: Series,
): Neighbour {
  const spare = capacity.map((patients, day) => patients - at(hospital.demand.middle, day));
  const room = spare.map((beds, day) => {
    const left = beds - errorLeft(hospital.demand, day, leadDays);
    return hospital.receives[day] ? left : Math.min(0, left);
  });
  return { hospital, leadDays, price, spare, room };
}

export function reliefFor(
  hospital: HospitalSituation,
  all: readonly Neighbour[],
  situation: Situation,
  tuning: Tuning,
): Relief {
  const patients = divertible(hospital, situation, tuning).map((most, day) => {
    const room = hospital.routes.reduce((sum, { to }) => sum + all[to]!.room[day]!, 0);
    return clamp(room, 0, most);
  });
  const { budgetPrice, prices } = situation;
  const costs = hospital.routes.map(({ to, cost }) => tuning.transferShare * (cost + budgetPrice) + all[to]!.price);
  return { patients, cost: Math.min(prices.shortage, ...costs) };
}

/** How much of the diverting on `day` a hospital draws: more if it has beds to spare, and if they are cheap. */
function drawOf({ hospital, leadDays, room, price }: Neighbour, day: number, bedDay: number): number {
  const most = 3 * errorLeft(hospital.demand, day, leadDays);
  return clamp(at(room, day), 0, most) * Math.exp((-2 * price) / bedDay);
}

/** By hospital and day from tomorrow: the patients whom its neighbours will have no bed for, and will send it. */
export function foreseenInflow(all: readonly Neighbour[], situation: Situation, tuning: Tuning): number[][] {
  const { days, prices } = situation;
  const reliefs = all.map(({ hospital }) => reliefFor(hospital, all, situation, tuning));
  const inflow = all.map(() => times(days, () => 0));
  for (let day = 1; day < days; day++) {
    const draws = all.map((neighbour) => drawOf(neighbour, day, prices.bedDay));
    for (const [from, { hospital, spare }] of all.entries()) {
      const away = Math.min(-at(spare, day), at(reliefs[from]!.patients, day));
      const drawn = total(hospital.routes.map(({ to }) => draws[to]!));
      if (away <= 0 || drawn === 0) continue;
      for (const { to } of hospital.routes) inflow[to]![day]! += (away * draws[to]!) / drawn;
    }
  }
  return inflow;
}
