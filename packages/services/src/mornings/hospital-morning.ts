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

/** Something advised today, or reported today. `reason` is the advice's, while it still asks for it. */
export interface Task extends Omit<UnitAction, "reason"> {
  reason: string | null;
  report: UnitReport | null;
}

export interface DayAhead extends OutlookDay {
  /** For the middle of the forecast, and for its high end. */
  nurses: { expected: Nurses; busy: Nurses } | null;
}

export interface AdvisedHospital extends Omit<HospitalAdvice, "hospital" | "actions" | "units" | "outlook"> {
  outlook: DayAhead[];
  /** The advice has no count from yesterday or today. */
  onOldData: boolean;
  sends: StandingOrder[];
  receives: StandingOrder[];
  shortages: Shortage[];
}

export interface HospitalMorning {
  code: string;
  name: string;
  /** The latest, which may be newer than the advice. */
  census: { date: IsoDate; patients: number } | null;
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

/** What is still to do comes first. An action is met by any report today that refuses it or has the same effect. */
export function tasksOn(units: readonly ReportedUnit[], actions: readonly UnitAction[], date: IsoDate): Task[] {
  const tasks = units.flatMap(({ unit, beds, reports }): Task[] => {
    const last = reports.at(-1);
    const report = last?.date === date ? last : undefined;
    const advised = actions.filter((action) => action.unit === unit);
    const met = advised.find(({ kind }) => report && STATUS_AFTER[kind] === STATUS_AFTER[report.kind]);
    const open = advised.filter((action) => action !== met).map((action) => ({ ...action, report: null }));
    return report ? [...open, { kind: report.kind, unit, beds, reason: met?.reason ?? null, report }] : open;
  });
  return tasks.sort((a, b) => Number(a.report !== null) - Number(b.report !== null));
}

function dayAhead(day: OutlookDay, units: readonly ReportedUnit[], settings: MorningSettings): DayAhead {
  const open = units.filter(({ unit }) => day.openUnits.includes(unit));
  const expected = nursesFor(day.census.middle, open, settings);
  const busy = nursesFor(day.census.high, open, settings);
  return { ...day, nurses: expected && busy && { expected, busy } };
}

export function hospitalMorning(
  { date, advice, settings, nameOf }: MorningFacts,
  code: string,
  own: { units: ReportedUnit[]; counts: DailyCount[]; unstaffedBeds: number },
): HospitalMorning {
  const { units, counts } = own;
  const yesterday = addDays(date, -1);
  const counted = counts.findLast(({ census }) => census !== null);
  const admitted = counts.findLast((count) => count.admissions !== null && count.date < date);
  const advised = advice?.hospitals.find(({ hospital }) => hospital === code);
  const orders = advice?.orders ?? [];
  const openBeds = openBedsOn(units, date);
  return {
    code,
    name: nameOf(code),
    census: counted ? { date: counted.date, patients: counted.census ?? 0 } : null,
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
    advised: advised
      ? {
          latest: advised.latest,
          beds: advised.beds,
          mostToSend: advised.mostToSend,
          chanceOfRunningOut: advised.chanceOfRunningOut,
          likelyActions: advised.likelyActions,
          outlook: advised.outlook.map((day) => dayAhead(day, units, settings)),
          onOldData: (advised.latest?.date ?? admitted?.date ?? "") < yesterday,
          sends: orders.filter(({ from }) => from === code),
          receives: orders.filter(({ to }) => to === code),
          shortages: advice?.shortages.filter(({ hospital }) => hospital === code) ?? [],
        }
      : null,
  };
}
