// Each hospital chooses its beds, counting on its neighbours' spare ones; then again, knowing what they chose.
import { daysBetween } from "@surgeplan/domain";
import { at, clamp, meanOver, times, total } from "@surgeplan/forecasting/math";
import type { HospitalSituation, Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { forcedBeds } from "../unit-choices.ts";
import { type BedPlan, chooseUnits, type Ordering } from "./choose-units.ts";
import { type Future, futuresOf } from "./futures.ts";
import { type Relief, Strain } from "./strain.ts";

export interface HospitalPlan extends BedPlan {
  hospital: HospitalSituation;
  strain: Strain;
  /** Days from deciding to prepare a unit until it can take patients. */
  leadDays: number;
  /** By future and day, the patients that its beds may hold. */
  capacity: number[][];
  /** By day, the expected cost of one more patient. */
  price: number[];
}

export interface Lookahead {
  plans: HospitalPlan[];
  /** What using up one of a limited number of transfers costs later mornings. */
  budgetPrice: number;
}

/** A limit with no last day is made to last this long. */
const USUAL_SURGE_DAYS = 42;

/** Rises as the transfers left for each day fall short of the swings in demand that they have to absorb. */
function budgetPriceOf({ date, hospitals, prices, settings, transfersLeft }: Situation, tuning: Tuning): number {
  const daysLeft = settings.lastDate ? Math.max(1, daysBetween(date, settings.lastDate) + 1) : USUAL_SURGE_DAYS;
  const swing = total(hospitals.map(({ demand }) => at(demand.above, 0)));
  const scarcity = (tuning.budget * swing * Math.min(daysLeft, USUAL_SURGE_DAYS)) / Math.max(1, transfersLeft);
  return (prices.shortage * scarcity ** 2) / (10 + scarcity ** 2);
}

function leadDaysOf({ units }: HospitalSituation): number {
  const free = units.filter(({ forced }) => forced.includes(undefined));
  const shut = free.filter(({ state }) => state.status !== "open");
  const setups = (shut.length > 0 ? shut : free).map(({ unit }) => unit.setupDays).sort((a, b) => a - b);
  return setups[(setups.length - 1) >> 1] ?? 0;
}

/** By future and day: beds that a hospital can be expected to have spare when a neighbour is surprised. */
function roomIn({ capacity, strain, hospital }: HospitalPlan, tuning: Tuning): number[][] {
  return strain.futures.map(({ census, doubt }, future) =>
    census.map((patients, day) => {
      const room = capacity[future]![day]! - patients - tuning.commonError * doubt[day]!;
      return hospital.receives[day] ? room : Math.min(0, room);
    }),
  );
}

interface Neighbours {
  rooms: number[][][];
  prices: number[];
}

function reliefFor(
  hospital: HospitalSituation,
  { days, settings, transfersLeft, prices }: Situation,
  budgetPrice: number,
  tuning: Tuning,
  neighbours?: Neighbours,
): Relief {
  const { routes, demand } = hospital;
  const limit = Math.min(
    settings.rules.transfers?.maxPerHospitalDay ?? Infinity,
    total(routes.map(({ maxPerDay }) => maxPerDay)),
  );
  // A day that overflows is a day of many arrivals.
  const daily =
    tuning.divertToday * settings.acceptance * Math.min(limit, demand.arrivals + Math.sqrt(demand.arrivals));
  const patients = times(tuning.futures, (future) =>
    times(days, (day) => {
      const most = Math.min(transfersLeft / 2, daily * (1 + tuning.divertGrowth * Math.min(day, 3)));
      if (!neighbours) return most;
      let room = 0;
      for (const { to } of routes) room += neighbours.rooms[to]![future]![day]!;
      return clamp(room, 0, most);
    }),
  );
  const costs = routes.map(
    ({ to, cost }) =>
      tuning.divertShare * (cost + budgetPrice) + tuning.receiverPrice * (neighbours?.prices[to] ?? prices.bedDay),
  );
  return { patients, cost: Math.min(prices.shortage, ...costs) };
}

function planFor(
  hospital: HospitalSituation,
  { days, settings, prices }: Situation,
  tuning: Tuning,
  { futures, leadDays }: { futures: Future[]; leadDays: number },
  relief: Relief,
  ordering: Ordering,
): HospitalPlan {
  const { units, capacityOf, latest } = hospital;
  const strain = new Strain(futures, relief, prices.shortage);
  const problem = {
    days,
    strain,
    forcedBeds: times(days, (day) => total(units.map((choice) => forcedBeds(choice, day)))),
    capacityOf,
    inBeds: tuning.floor * (latest?.census ?? 0),
    wholeLevels: settings.rules.wholeLevels ?? false,
    tuning,
  };
  const plan = chooseUnits(problem, units, settings.rules.ordered ? "listed" : ordering);
  const capacity = plan.beds.map((beds) => beds.map(capacityOf));
  const price = times(days, (day) => total(capacity.map((one, f) => strain.price(f, day, one[day]!))) / futures.length);
  return { ...plan, hospital, strain, leadDays, capacity, price };
}

export function lookAhead(situation: Situation, tuning: Tuning): Lookahead {
  const { hospitals, transfersLeft } = situation;
  const budgetPrice = budgetPriceOf(situation, tuning);
  const outlooks = hospitals.map((hospital) => {
    const leadDays = leadDaysOf(hospital);
    return { leadDays, futures: futuresOf(hospital.demand, leadDays, tuning) };
  });
  const plan = (h: number, ordering: Ordering, neighbours?: Neighbours): HospitalPlan => {
    const relief = reliefFor(hospitals[h]!, situation, budgetPrice, tuning, neighbours);
    return planFor(hospitals[h]!, situation, tuning, outlooks[h]!, relief, ordering);
  };
  if (transfersLeft === 0) return { plans: hospitals.map((_, h) => plan(h, "searched")), budgetPrice };

  const meanPrice = ({ price }: HospitalPlan): number => meanOver(price, 0, price.length);
  const plans = hospitals.map((_, h) => plan(h, "merit"));
  const neighbours = { rooms: plans.map((one) => roomIn(one, tuning)), prices: plans.map(meanPrice) };
  if (tuning.inflow > 0) {
    const extra = hospitals.map(() => times(tuning.futures, () => times(situation.days, () => 0)));
    const spare = hospitals.map(({ units, capacityOf, demand }) =>
      times(situation.days, (day) =>
        Math.max(
          0,
          capacityOf(total(units.map((u) => (day >= u.readyOn ? u.beds[day]! : 0)))) -
            demand.middle[day]! -
            demand.above[Math.min(day, 2)]!,
        ),
      ),
    );
    for (const { hospital, strain, capacity } of plans)
      for (let day = 0; day < situation.days; day++) {
        const w = hospital.routes.map(
          ({ to }) =>
            Math.min(spare[to]![day]!, 3 * hospitals[to]!.demand.above[2]!) *
            Math.exp((-2 * neighbours.prices[to]!) / situation.prices.bedDay),
        );
        const sum = total(w);
        if (!(sum > 0)) continue;
        for (let f = 0; f < tuning.futures; f++) {
          const away = clamp(strain.futures[f]!.census[day]! - capacity[f]![day]!, 0, strain.relief.patients[f]![day]!);
          if (away > 0)
            for (const [i, { to }] of hospital.routes.entries())
              extra[to]![f]![day]! += (tuning.inflow * away * w[i]!) / sum;
        }
      }
    for (const [h, o] of outlooks.entries())
      o.futures = o.futures.map((f, i) => ({ ...f, census: f.census.map((c, day) => c + extra[h]![i]![day]!) }));
  }
  // One after another, so that two hospitals do not each shed beds by counting on the other's.
  for (const h of plans.keys()) {
    const chosen = plan(h, "searched", neighbours);
    plans[h] = chosen;
    neighbours.rooms[h] = roomIn(chosen, tuning);
    neighbours.prices[h] = meanPrice(chosen);
  }
  return { plans, budgetPrice };
}
