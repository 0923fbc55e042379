import { dayNumber, type ForecastTarget } from "@surgeplan/domain";
import { type CalendarFactors, type CalendarSpan, calendarsWithin } from "../calendar/calendar.ts";
import { sharedHolidays } from "../calendar/holidays.ts";
import { ANY_TIME_OF_YEAR, type TimeOfYear, timeOfYear } from "../calendar/season.ts";
import { FLAT } from "../calendar/weekday.ts";
import { filledAdmissions } from "../history/gaps.ts";
import { at, interpolated, isKnown, meanOver, type Series, sumByDay, times } from "../math/series.ts";
import { expectedCensus, LONGEST_LAG } from "../models/census-flow.ts";
import { pooledAdmissions } from "../models/pooled.ts";
import { type HospitalSituation, type Situation, systemOf } from "../models/situation.ts";
import { censusOn, impliedAdmissions } from "../stay/census.ts";
import { BREAKS, CALENDAR, FLOW } from "../tuning.ts";
import { daysSinceStep, withoutInflux } from "./breaks.ts";
import { type LocalForecast, localRegression, NO_LOCAL_FORECAST } from "./local-regression.ts";
import { peerGroups } from "./peers.ts";

export type ByTarget<Value> = Record<ForecastTarget, Value>;

/** One hospital with the calendar and any influx taken out, which is how every member of the combination sees it. */
export interface AdjustedHospital {
  hospital: HospitalSituation;
  /** The recent days, without gaps. A series that is not reported is worked out from the other. */
  own: ByTarget<Series>;
  /** The same, summed over the hospitals that it moves with, itself included. */
  peers: ByTarget<Series>;
  /** The day number of the last day. */
  today: number;
  holidays: ReadonlySet<number>;
  timeOfYear: TimeOfYear;
  /** The pooled trend among its peers, for each day ahead. */
  trend: ByTarget<Series>;
  local: LocalForecast;
  /** After an opening or a closure only `trend` holds: the other members would read the past as if it went on. */
  broken: boolean;
  /** What to put back on each day ahead: the calendar's factors, and then the patients of an influx. */
  calendar: CalendarFactors;
  influx: Series;
  /** The factor that the calendar had in the last day's census. */
  calendarToday: number;
}

export interface CalendarSettings extends Pick<CalendarSpan, "christmasDip"> {
  /** The day numbers of local public holidays. */
  holidays: readonly number[];
  northernWinter: boolean;
}

function deseasonalised(hospital: HospitalSituation, factors: CalendarFactors): HospitalSituation {
  const { id, recent, reported, stay } = hospital;
  const asReported = reported.census.slice(-recent.census.length);
  const counted = recent.census.map((patients, day) =>
    isKnown(at(asReported, day)) ? patients / at(factors.census, day) : Number.NaN,
  );
  const onOpenDays = recent.admissions.map((patients, day) =>
    at(factors.admissions, day) < CALENDAR.shutBelow ? Number.NaN : patients / at(factors.admissions, day),
  );
  const census = interpolated(counted);
  const admissions =
    reported.admissions.length > 0 ? filledAdmissions(onOpenDays) : impliedAdmissions(census, stay.stay);
  return { id, stay, admissions, reported: { id, admissions, census: counted }, recent: { admissions, census } };
}

/** Carries a series that ends in a gap on from its last report, at the pace of the hospitals that did report. */
function caughtUp(filled: Series, reported: Series, others: Series): Series {
  if (reported.length === 0) return filled;
  const last = filled.length - (reported.length - reported.findLastIndex(isKnown));
  const pace = (day: number): number => meanOver(others, day - 1, day) + FLOW.steadyingPatients;
  return filled.map((patients, day) => (last >= 0 && day > last ? (patients * pace(day)) / pace(last) : patients));
}

function censusOf({ recent: { admissions, census }, stay }: HospitalSituation): Series {
  if (census.length > 0) return census;
  const earlier = meanOver(admissions, 0, 6);
  return admissions.map((_, day) => censusOn(day, admissions, stay.stay, earlier));
}

/** The level that admissions hold from now on, if they have stepped to one or have stopped. */
function levelAfterBreak({ reported, recent }: HospitalSituation, admissions: Series): number | undefined {
  if (reported.admissions.length === 0) return undefined;
  if (recent.admissions.slice(-BREAKS.rememberedDays).every((patients) => patients === 0)) return 0;
  const days = daysSinceStep(recent.admissions);
  return days > 0 ? meanOver(admissions, admissions.length - Math.min(days, 7), admissions.length) : undefined;
}

/** Every hospital of the situation, in its order, for a forecast of `days` days. */
export function adjustedHospitals(situation: Situation, days: number, settings: CalendarSettings): AdjustedHospital[] {
  const { history } = situation;
  const recentDays = situation.system.admissions.values.length;
  const today = dayNumber(history.start) + history.days - 1;
  const firstDay = today + 1 - recentDays;
  const holidays = new Set([...sharedHolidays(firstDay, today + 1 + days), ...settings.holidays]);
  const span = { christmasDip: settings.christmasDip, holidays, firstDay, days: recentDays + days };
  const dates = {
    today,
    holidays,
    timeOfYear: settings.northernWinter ? timeOfYear(today) : ANY_TIME_OF_YEAR,
  };
  const split = situation.hospitals.map((hospital) => withoutInflux(hospital, days));
  const influxOf = new Map(split.map(({ ordinary, remaining }) => [ordinary, remaining]));
  const sum = (all: Series[]): Series => sumByDay(all, recentDays);

  const adjustGroup = (group: HospitalSituation[]): AdjustedHospital[] => {
    const admitting = group.filter(({ reported }) => reported.admissions.length > 0);
    const calendarOf = calendarsWithin(
      {
        admissions: sum(admitting.map(({ recent }) => recent.admissions)),
        census: sum(group.map(({ recent }) => recent.census)),
      },
      span,
    );
    const upToDate = group.filter(({ reported }) => isKnown(reported.census.at(-1) ?? Number.NaN));
    const others = sum(upToDate.map(({ recent }) => recent.census));
    const members = group.map((hospital) => {
      const factors = calendarOf(hospital.recent);
      const plain = deseasonalised(hospital, factors);
      const census = caughtUp(censusOf(plain), hospital.reported.census, others);
      return { hospital, factors, plain, own: { admissions: plain.admissions, census } };
    });
    const hospitals = members.map(({ plain }) => plain);
    const among = { ...situation, hospitals, system: systemOf(hospitals, recentDays, () => FLAT) };
    const pooled = pooledAdmissions(among, days + LONGEST_LAG);
    const peers = { admissions: among.system.admissions.values, census: sum(members.map(({ own }) => own.census)) };
    const wards = members.map(({ hospital: { stay, reported }, own }) => ({
      ...own,
      meanStay: stay.meanDays,
      reportsAdmissions: reported.admissions.length > 0,
    }));
    const local = localRegression(wards, peers);

    return members.map(({ hospital, factors, plain, own }, h) => {
      const level = levelAfterBreak(hospital, own.admissions);
      const admissions = level === undefined ? (pooled[h] ?? []) : times(days + LONGEST_LAG, () => level);
      const counted = plain.recent.census.length > 0 ? plain : { ...plain, reported: { ...plain.reported, ...own } };
      return {
        hospital,
        own,
        peers,
        ...dates,
        trend: { admissions, census: expectedCensus(counted, among, admissions, days) },
        local: local[h] ?? NO_LOCAL_FORECAST,
        broken: level !== undefined,
        calendar: { admissions: factors.admissions.slice(recentDays), census: factors.census.slice(recentDays) },
        influx: influxOf.get(hospital) ?? [],
        calendarToday: at(factors.census, recentDays - 1),
      };
    });
  };

  const order = new Map(situation.hospitals.map(({ id }, h) => [id, h]));
  return peerGroups(split.map(({ ordinary }) => ordinary))
    .flatMap(adjustGroup)
    .sort((a, b) => (order.get(a.hospital.id) ?? 0) - (order.get(b.hospital.id) ?? 0));
}
