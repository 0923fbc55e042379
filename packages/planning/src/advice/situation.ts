// Everything that a morning's decision rests on, in the terms that the lookahead works in.
import { addDays, datesFrom, daysBetween, type IsoDate, type ListedUnit, type Override } from "@surgeplan/domain";
import { type Forecast, type History, LONGEST_FORECAST_DAYS, SILENT_DAYS } from "@surgeplan/forecasting";
import { at, isKnown, total } from "@surgeplan/forecasting/math";
import type { z } from "zod";
import type { Location } from "../problem/assemble.ts";
import { type Demand, demandOf, noDemand } from "./demand.ts";
import { censusShift } from "./moved-patients.ts";
import { type Prices, pricesOf } from "./prices.ts";
import { isBarredFromReceiving, type Route, routesOf } from "./routes.ts";
import { type adviceSettingsSchema, type morningStateSchema, OUTLOOK_DAYS, type UnitState } from "./schema.ts";
import { type UnitChoice, unitChoices } from "./unit-choices.ts";
import { listedState } from "./unit-states.ts";

export type Settings = z.output<typeof adviceSettingsSchema>;
export type State = z.output<typeof morningStateSchema> & { date: IsoDate };

/** How things stand on a morning, demand apart. */
export interface Circumstances {
  units: readonly ListedUnit[];
  locations: readonly Location[];
  settings: Settings;
  state: State;
}

export interface Knowledge extends Circumstances {
  /** Up to yesterday, as it would have been with no transfers; and the forecast made from it. */
  history: History;
  forecast: Pick<Forecast, "series" | "stays">;
}

export interface HospitalSituation {
  id: string;
  /** It has stopped reporting, so it is left as it is. */
  silent: boolean;
  demand: Demand;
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

/** A census further than this many standard errors from today's forecast is news that the forecast set aside. */
const SURPRISE = 3;

/** Patients whom this morning's head count shows and the forecast does not. They leave as others do. */
function believing(demand: Demand, census: number | undefined): Demand {
  const unexpected = (census ?? Number.NaN) - at(demand.middle, 0);
  if (!(Math.abs(unexpected) > SURPRISE * at(demand.above, 0))) return demand;
  const share = (day: number): number => total(demand.stay.slice(day)) / total(demand.stay);
  return { ...demand, middle: demand.middle.map((patients, day) => Math.max(0, patients + unexpected * share(day))) };
}

type Patients = Pick<HospitalSituation, "demand" | "latest">;

/** `undefined` for a hospital that has stopped reporting. */
function patientsAt(id: string, days: number, known: Knowledge): Patients | undefined {
  const { history, forecast, state } = known;
  const own = history.hospitals.find((hospital) => hospital.id === id);
  const stay = forecast.stays.find(({ hospital }) => hospital === id);
  const series = forecast.series.filter(({ hospital }) => hospital === id);
  const recent = daysBetween(history.start, state.date) - SILENT_DAYS;
  const reported = (counts: readonly number[]): boolean => counts.findLastIndex(isKnown) >= Math.max(0, recent);
  if (!own || !stay || series.length === 0 || ![own.admissions, own.census].some(reported)) return undefined;
  const shift = censusShift(state.transfers, stay, state.date, days);
  const counted = state.hospitals.find(({ hospital }) => hospital === id)?.census;
  const demand = believing(demandOf({ series, history: own, stay: stay.stay, shift }), counted);
  if (counted !== undefined) return { demand, latest: { date: state.date, census: counted } };
  if (!reported(own.census)) return { demand, latest: null };
  const day = own.census.findLastIndex(isKnown);
  const date = addDays(history.start, day);
  const census = at(own.census, day) + at(censusShift(state.transfers, stay, date, 1), 0);
  return { demand, latest: { date, census: Math.max(0, Math.round(census)) } };
}

export function situationOf(known: Knowledge): Situation {
  const { settings, state, locations } = known;
  const { rules, maxLevel, shortageCost } = settings;
  const { date } = state;
  const prices = pricesOf(known.units, rules, shortageCost);
  const days = lookaheadDays(prices.units);
  const dates = datesFrom(date, days);
  const byHospital = [...Map.groupBy(prices.units, ({ hospital }) => hospital)];
  const states = Map.groupBy(state.units, ({ hospital }) => hospital);
  const places = byHospital.map(([id]) => ({ id, location: locations.find((place) => place.id === id) }));
  const routes = routesOf(places, rules.transfers && { ...rules.transfers, cost: prices.transfer });
  const least = prices.listed ? {} : { minOpenDays: rules.minOpenDays ?? 3, minShutDays: rules.minShutDays ?? 3 };

  const hospitals = byHospital.map(([id, listed], h): HospitalSituation => {
    const overrides = (rules.overrides ?? []).filter((one: Override) => "hospital" in one && one.hospital === id);
    const stated = listed.map((unit) => ({ unit, state: stateOf(unit, states.get(id)) }));
    const patients = patientsAt(id, days, known);
    const silent = !patients;
    const units = unitChoices(stated, { ...rules, ...least, date, days, overrides, maxLevel, frozen: silent });
    const open = total(units.map(({ state, beds }) => (state.status === "open" ? at(beds, 0) : 0)));
    const staffed = state.hospitals.find(({ hospital }) => hospital === id)?.staffedBeds ?? open;
    const unstaffed = Math.max(0, open - staffed);
    return {
      id,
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
  return { date, days, hospitals, prices, settings, state, transfersLeft };
}
