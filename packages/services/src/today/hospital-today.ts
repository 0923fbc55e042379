import { daysBetween, type IsoDate } from "@surgeplan/domain";
import { type Lapse, lapsesOn } from "../actions/lapses.ts";
import type { ActionWithOutcome } from "../actions/recorded-actions.ts";
import type { Band, HospitalOutlook } from "../forecasts/outlook.ts";
import type { PlannedHospital, PlanView } from "../plans/get-plan.ts";

export interface DayAhead {
  date: IsoDate;
  /** The forecast census and its 90% band, after the plan's transfers. */
  lowest: number;
  middle: number;
  /** Passed one time in four. */
  high: number;
  highest: number;
  beds: number;
}

export interface HospitalToday {
  id: string;
  name: string;
  latest: { date: IsoDate; census: number } | null;
  openBeds: number;
  reported: { date: IsoDate; census: number | null }[];
  ahead: DayAhead[];
  /** The first day from today on which the census passes the open beds: at its middle, or else one time in four. */
  runsOut: { date: IsoDate; likelihood: "likely" | "possible" } | null;
}

/** The plan's beds on one of its days, less or plus the units that were recorded as not opened or not stood down. */
function bedsAsRecorded({ usableBeds, units }: PlannedHospital, day: number, lapses: Lapse[]): number | undefined {
  const planned = usableBeds[day];
  const differences = units.map(({ id, beds, spells }) => {
    const asPlanned = spells.some(({ state, first, last }) => state === "usable" && first <= day && day <= last);
    const open = lapses.find(({ unit }) => unit === id)?.open ?? asPlanned;
    return beds * (Number(open) - Number(asPlanned));
  });
  return planned === undefined
    ? undefined
    : Math.max(
        0,
        differences.reduce((sum, beds) => sum + beds, planned),
      );
}

/** One hospital's state and prospects. Beds are those of the plan in force, or else those listed as open. */
export function hospitalToday(
  outlook: HospitalOutlook,
  plan: PlanView | undefined,
  actions: ActionWithOutcome[],
  today: IsoDate,
): HospitalToday {
  const { id, name, units, reported, forecast } = outlook;
  const planned = plan?.hospitals.find((hospital) => hospital.id === id);
  const dayOf = (date: IsoDate): number => (plan ? daysBetween(plan.figures.start, date) : 0);
  const listedOpen = units.reduce((total, { open, beds }) => total + (open ? beds : 0), 0);
  const ours = actions.filter(({ hospital }) => hospital === id);
  // Past the plan's end, its last day's beds are taken to stay.
  const bedsOn = (date: IsoDate): number =>
    (planned && bedsAsRecorded(planned, Math.min(dayOf(date), planned.usableBeds.length - 1), lapsesOn(ours, date))) ??
    listedOpen;
  const movedBy = (date: IsoDate): number =>
    (planned?.census[dayOf(date)] ?? 0) - (planned?.censusBefore[dayOf(date)] ?? 0);

  const last = reported.findLast(({ census }) => census !== null);
  // Transfers made by the last report are in the census that the forecast starts from.
  const alreadyMoved = last ? movedBy(last.date) : 0;
  const dayAhead = ({ date, lowest = 0, middle = 0, high = 0, highest = 0 }: Band): DayAhead => {
    const moved = planned?.census[dayOf(date)] === undefined ? 0 : movedBy(date) - alreadyMoved;
    const shifted = (census: number): number => Math.max(0, census + moved);
    return {
      date,
      lowest: shifted(lowest),
      middle: shifted(middle),
      high: shifted(high),
      highest: shifted(highest),
      beds: bedsOn(date),
    };
  };
  const ahead = forecast.census.filter(({ date }) => !last || date > last.date).map(dayAhead);
  const firstOver = (level: "middle" | "high"): IsoDate | undefined =>
    units.length ? ahead.find((day) => day.date >= today && Math.round(day[level]) > day.beds)?.date : undefined;
  const overNow = units.length > 0 && last?.date === today && (last.census ?? 0) > bedsOn(today);
  const [likely, possible] = [overNow ? today : firstOver("middle"), firstOver("high")];
  return {
    id,
    name,
    latest: last && last.census !== null ? { date: last.date, census: last.census } : null,
    openBeds: bedsOn(today),
    reported: reported.map(({ date, census }) => ({ date, census })),
    ahead,
    runsOut: likely
      ? { date: likely, likelihood: "likely" }
      : possible
        ? { date: possible, likelihood: "possible" }
        : null,
  };
}
