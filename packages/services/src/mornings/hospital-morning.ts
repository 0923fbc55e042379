import { addDays, type DailyCount, type IsoDate, type NameOf } from "@surgeplan/domain";
import type {
  Advice,
  HospitalAdvice,
  OutlookDay,
  Shortage,
  StandingOrder,
  UnitAction,
  UnitState,
} from "@surgeplan/planning/schemas";
import {
  openBedsOn,
  type ReportedUnit,
  refusalOn,
  STATUS_AFTER,
  stateOn,
  type UnitReport,
} from "../advice/unit-states.ts";
import { type Nurses, nursesFor } from "./nurses.ts";
import type { MorningSettings } from "./settings.ts";

/** The least chance of a sender filling up today that its receivers are told of. */
const WORTH_TELLING = 0.1;

/** Something advised today, or reported today. `reason` is the advice's, while it still asks for it. */
export interface Task extends Omit<UnitAction, "reason"> {
  reason: string | null;
  report: UnitReport | null;
}

export interface DayAhead extends OutlookDay {
  /** For the middle of the forecast, and for its high end. */
  nurses: { expected: Nurses; busy: Nurses } | null;
}

export interface OrderToday extends StandingOrder {
  /** The sender has reached `above`. */
  reached: boolean;
  /** And the receiver is under `below`, so the next arrival is one to send. */
  applies: boolean;
}

interface Census {
  date: IsoDate;
  patients: number;
}

export interface AdvisedHospital extends Omit<HospitalAdvice, "hospital" | "actions" | "units" | "outlook"> {
  outlook: DayAhead[];
  /** The advice has no count from yesterday or today. */
  onOldData: boolean;
  sends: OrderToday[];
  /** The hospitals that have an order to send here, and may well use it today. */
  likelySenders: string[];
  shortages: Shortage[];
}

export interface HospitalMorning {
  code: string;
  name: string;
  /** The latest, which may be newer than the advice. */
  census: Census | null;
  /** The latest from an earlier day. */
  censusBefore: Census | null;
  /** Whether it reports admissions at all, and yesterday's if they have come. */
  admissions: { yesterday: number | null } | null;
  openBeds: number;
  staffedBeds: number;
  units: (Pick<ReportedUnit, "beds" | "level"> & UnitState & { refusal: UnitReport | null })[];
  tasks: Task[];
  advised: AdvisedHospital | null;
}

export interface MorningFacts {
  date: IsoDate;
  advice: Advice | undefined;
  settings: MorningSettings;
  nameOf: NameOf;
}

/**
 * In the order of the units, so that confirming one action does not slide the next under the same finger.
 * An action is met by any report today that refuses it or has the same effect.
 */
export function tasksOn(units: readonly ReportedUnit[], actions: readonly UnitAction[], date: IsoDate): Task[] {
  return units.flatMap(({ unit, beds, reports }): Task[] => {
    const last = reports.at(-1);
    const report = last?.date === date ? last : undefined;
    const advised = actions.filter((action) => action.unit === unit);
    const met = advised.find(({ kind }) => report && STATUS_AFTER[kind] === STATUS_AFTER[report.kind]);
    const open = advised.filter((action) => action !== met).map((action) => ({ ...action, report: null }));
    return report ? [...open, { kind: report.kind, unit, beds, reason: met?.reason ?? null, report }] : open;
  });
}

function dayAhead(day: OutlookDay, units: readonly ReportedUnit[], settings: MorningSettings): DayAhead {
  const open = units.filter(({ unit }) => day.openUnits.includes(unit));
  const expected = nursesFor(day.census.middle, open, settings);
  const busy = nursesFor(day.census.high, open, settings);
  return { ...day, nurses: expected && busy && { expected, busy } };
}

function lastCensus(counts: readonly DailyCount[]): Census | null {
  const count = counts.findLast(({ census }) => census !== null);
  return count ? { date: count.date, patients: count.census ?? 0 } : null;
}

/** Each order, judged by the census that the advice was made from. */
function ordersToday({ orders, hospitals }: Advice, concerning: (order: StandingOrder) => boolean): OrderToday[] {
  const censusAt = (code: string): number => hospitals.find(({ hospital }) => hospital === code)?.latest?.census ?? 0;
  return orders.filter(concerning).map((order) => {
    const reached = censusAt(order.from) >= order.above;
    return { ...order, reached, applies: reached && censusAt(order.to) < order.below };
  });
}

function likelySenders(advice: Advice, code: string): string[] {
  const mayFill = (from: string): boolean =>
    (advice.hospitals.find(({ hospital }) => hospital === from)?.outlook[0]?.chanceOfFilling ?? 0) >= WORTH_TELLING;
  const likely = ordersToday(advice, ({ to }) => to === code).filter(({ reached, from }) => reached || mayFill(from));
  return [...new Set(likely.map(({ from }) => from))];
}

export function hospitalMorning(
  { date, advice, settings, nameOf }: MorningFacts,
  code: string,
  own: { units: ReportedUnit[]; counts: DailyCount[]; unstaffedBeds: number },
): HospitalMorning {
  const { units, counts } = own;
  const yesterday = addDays(date, -1);
  const admitted = counts.findLast((count) => count.admissions !== null && count.date < date);
  const advised = advice?.hospitals.find(({ hospital }) => hospital === code);
  const openBeds = openBedsOn(units, date);
  return {
    code,
    name: nameOf(code),
    census: lastCensus(counts),
    censusBefore: lastCensus(counts.filter((count) => count.date < date)),
    admissions: admitted ? { yesterday: admitted.date === yesterday ? admitted.admissions : null } : null,
    openBeds,
    staffedBeds: Math.max(0, openBeds - own.unstaffedBeds),
    units: units.map((unit) => ({
      ...stateOn(unit, date),
      beds: unit.beds,
      level: unit.level,
      refusal: refusalOn(unit, date) ?? null,
    })),
    tasks: tasksOn(units, advised?.actions ?? [], date),
    advised:
      advice && advised
        ? {
            latest: advised.latest,
            beds: advised.beds,
            mostToSend: advised.mostToSend,
            chanceOfRunningOut: advised.chanceOfRunningOut,
            likelyActions: advised.likelyActions,
            outlook: advised.outlook.map((day) => dayAhead(day, units, settings)),
            onOldData: (advised.latest?.date ?? admitted?.date ?? "") < yesterday,
            sends: ordersToday(advice, ({ from }) => from === code),
            likelySenders: likelySenders(advice, code),
            shortages: advice.shortages.filter(({ hospital }) => hospital === code),
          }
        : null,
  };
}
