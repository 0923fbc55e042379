// Everything that a morning's decision rests on, in the terms that the lookahead works in.
import { addDays, datesFrom, daysBetween, type IsoDate, type ListedUnit, type Override } from "@surgeplan/domain";
import { type Forecast, type History, LONGEST_FORECAST_DAYS, SILENT_DAYS } from "@surgeplan/forecasting";
import { at, isKnown, total } from "@surgeplan/forecasting/math";
import type { z } from "zod";
import type { Location } from "../problem/assemble.ts";
import { withMinimumDays } from "../scenario/minimum-days.ts";
import { budgetPriceOf } from "./budget-price.ts";
import { demandOf, noDemand } from "./demand.ts";
import { type Heeded, heedLatestCount } from "./latest-count.ts";
import { censusShift } from "./moved-patients.ts";
import { neverFree, type Prices, pricesOf } from "./prices.ts";
import { isBarredFromReceiving, type Route, routesOf } from "./routes.ts";
import { type adviceSettingsSchema, type morningStateSchema, OUTLOOK_DAYS, type UnitState } from "./schema.ts";
import type { Tuning } from "./tuning.ts";
import { type UnitChoice, unitChoices } from "./unit-choices.ts";
import { listedState } from "./unit-states.ts";

export type Settings = z.output<typeof adviceSettingsSchema>;
export type State = z.output<typeof morningStateSchema> & { date: IsoDate };

/** How things stand on a morning, demand apart. */
export interface Circumstances {
  units: readonly ListedUnit[];
  locations: readonly Location[];
  names?: ReadonlyMap<string, string>;
  settings: Settings;
  state: State;
}

export interface Knowledge extends Circumstances {
  /** Up to yesterday, as it would have been with no transfers; and the forecast made from it. */
  history: History;
  forecast: Pick<Forecast, "series" | "stays">;
}

export interface HospitalSituation extends Heeded {
  id: string;
  /** What the reasons call it. */
  name: string;
  /** It has stopped reporting, so it is left as it is. */
  silent: boolean;
  latest: { date: IsoDate; census: number } | null;
  units: UnitChoice[];
  /** Beds that are open and cannot be staffed. */
  unstaffed: number;
  /** The patients that this many open beds may hold. */
  capacityOf(beds: number): number;
  routes: Route[];
  /** By day, whether it may be sent patients. */
  receives: boolean[];
}

export interface Situation {
  date: IsoDate;
  days: number;
  hospitals: HospitalSituation[];
  prices: Prices;
  settings: Settings;
  state: State;
  transfersLeft: number;
  /** What using one of them costs later mornings. */
  budgetPrice: number;
}

/** A unit has to be seen paying for itself for this long once it is open. */
const DAYS_PAST_SETUP = 10;

/** How far ahead a morning looks, which is always well past the longest setup that a forecast can reach. */
export function lookaheadDays(units: readonly Pick<ListedUnit, "setupDays">[]): number {
  const longest = units.reduce((most, { setupDays }) => Math.max(most, setupDays), 0);
  return Math.min(LONGEST_FORECAST_DAYS, Math.max(OUTLOOK_DAYS, longest + DAYS_PAST_SETUP));
}

function stateOf(unit: ListedUnit, states: readonly UnitState[] = []): UnitState {
  return states.find((state) => state.unit === unit.unit) ?? listedState(unit);
}

type Patients = Pick<HospitalSituation, "demand" | "latest" | "doubtedFrom">;

/** `undefined` for a hospital that has stopped reporting. */
function patientsAt(id: string, days: number, known: Knowledge, tuning: Tuning): Patients | undefined {
  const { history, forecast, state } = known;
  const own = history.hospitals.find((hospital) => hospital.id === id);
  const stay = forecast.stays.find(({ hospital }) => hospital === id);
  const series = forecast.series.filter(({ hospital }) => hospital === id);
  const recent = daysBetween(history.start, state.date) - SILENT_DAYS;
  const reported = (counts: readonly number[]): boolean => counts.findLastIndex(isKnown) >= Math.max(0, recent);
  if (!own || !stay || series.length === 0 || ![own.admissions, own.census].some(reported)) return undefined;
  const shift = censusShift(state.transfers, stay, state.date, days);
  const demand = demandOf({ series, history: own, stay: stay.stay, shift });
  if (!reported(own.census)) return { demand, latest: null };

  const day = own.census.findLastIndex(isKnown);
  const date = addDays(history.start, day);
  const moved = at(censusShift(state.transfers, stay, date, 1), 0);
  const counts = own.census.slice(-SILENT_DAYS - 1).map((census) => Math.max(0, Math.round(census + moved)));
  const counted = state.hospitals.some(({ hospital, census }) => hospital === id && census !== undefined);
  const latest = { date: counted ? state.date : date, census: counts.findLast(isKnown) ?? 0 };
  return { ...heedLatestCount(demand, counts, tuning), latest };
}

export function situationOf(known: Knowledge, tuning: Tuning): Situation {
  const { settings, state, locations } = known;
  const { maxLevel, shortageCost } = settings;
  const rules = withMinimumDays(settings.rules, known.units);
  const { date } = state;
  const prices = pricesOf(known.units, rules, shortageCost);
  const days = lookaheadDays(prices.units);
  const dates = datesFrom(date, days);
  const byHospital = [...Map.groupBy(prices.units, ({ hospital }) => hospital)];
  const states = Map.groupBy(state.units, ({ hospital }) => hospital);
  const places = byHospital.map(([id]) => ({ id, location: locations.find((place) => place.id === id) }));
  const routes = routesOf(places, rules.transfers && { ...rules.transfers, cost: prices.transfer });

  const hospitals = byHospital.map(([id, listed], h): HospitalSituation => {
    const overrides = (rules.overrides ?? []).filter((one: Override) => "hospital" in one && one.hospital === id);
    const stated = listed.map((unit) => ({ unit: neverFree(unit, prices), state: stateOf(unit, states.get(id)) }));
    const patients = patientsAt(id, days, known, tuning);
    const silent = !patients;
    const units = unitChoices(stated, { ...rules, date, days, overrides, maxLevel, frozen: silent });
    const open = total(units.map(({ state, beds }) => (state.status === "open" ? at(beds, 0) : 0)));
    const staffed = state.hospitals.find(({ hospital }) => hospital === id)?.staffedBeds ?? open;
    const unstaffed = Math.max(0, open - staffed);
    return {
      id,
      name: known.names?.get(id) ?? id,
      silent,
      ...(patients ?? { demand: noDemand(days), latest: null }),
      units,
      unstaffed,
      capacityOf: (beds) => Math.max(0, Math.floor(rules.maxOccupancy * (beds - unstaffed) - rules.bufferBeds + 1e-9)),
      routes: silent ? [] : (routes[h] ?? []),
      receives: dates.map((day) => !silent && !isBarredFromReceiving(overrides, id, day)),
    };
  });
  const made = total(state.transfers.map(({ patients }) => patients));
  const transfersLeft = rules.transfers ? Math.max(0, (rules.transfers.maxTotal ?? Infinity) - made) : 0;
  const budget = { date, lastDate: settings.lastDate, made: state.transfers, left: transfersLeft };
  const demands = hospitals.map(({ demand }) => demand);
  const budgetPrice = budgetPriceOf(budget, demands, prices.shortage, tuning);
  return { date, days, hospitals, prices, settings, state, transfersLeft, budgetPrice };
}
