// What one Encounter says.
import { dayNumber } from "@surgeplan/domain";
import { realDate } from "../cells/date-forms.ts";
import { DAY_MINUTES, type Minute, offsetMinutes } from "../stays/wall-clock.ts";
import { type Encounter, keyOfReference, type Reference } from "./fhir-resources.ts";
import { isFarOff, isPlaceholderDate } from "./placeholder-times.ts";
import type { PatientClasses, RecordLog } from "./record-log.ts";

export interface Break {
  from: Minute;
  to: Minute;
}

/** An Encounter's time as an inpatient. */
export interface Spell {
  from: Minute;
  to: Minute | null;
  /** It is marked as finished, and nothing says when. */
  lacksEnd: boolean;
  /** It is marked as going on, so its end may be only expected. */
  isUnderWay: boolean;
  /** Times between the two ends at which it had another class. */
  breaks: Break[] | undefined;
  patient: string | undefined;
  provider: Reference | undefined;
  moves: { at: Minute; location: Reference }[];
}

const CLASSES: PatientClasses = {
  inpatient: new Set(["IMP", "ACUTE", "NONAC"]),
  other: new Set(["AMB", "EMER", "FLD", "HH", "OBSENC", "PRENC", "SS", "VR"]),
};
const UNDER_WAY = new Set(["arrived", "triaged", "in-progress", "onleave"]);
const NOT_YET = new Set(["planned", "reserved"]);
const DATE_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::[\d.]+)?(Z|[+-]\d\d:?\d\d)?)?$/;

export class SpellReader {
  /** The last time by which something is known to have happened. */
  latest = Number.NEGATIVE_INFINITY;
  readonly #log: RecordLog;
  readonly #references = new Map<string, Reference>();

  constructor(log: RecordLog) {
    this.#log = log;
  }

  read(place: string, encounter: Encounter): Spell | undefined {
    if (NOT_YET.has(encounter.status)) return undefined;
    const { period = {}, location: locations = [], subject } = encounter;
    const isInpatient = ({ code = "" } = {}): boolean => this.#log.isInpatient(code, CLASSES);
    const startOf = (past: { period: { start?: string } }): Minute => this.#time(past.period.start) ?? 0;
    const classHistory = (encounter.classHistory ?? []).toSorted((a, b) => startOf(a) - startOf(b));
    const isNow = isInpatient(encounter.class);
    const earlier = classHistory.filter((past) => isInpatient(past.class));
    if (!isNow && earlier.length === 0) return undefined;

    const been = locations.filter(({ status = "" }) => !NOT_YET.has(status));
    // An Encounter that began in the emergency department is an inpatient's only from the change of class.
    const start = earlier[0]?.period.start ?? classHistory.at(-1)?.period.end ?? period.start ?? been[0]?.period?.start;
    const from = this.#time(start);
    const end = this.#unlessPlaceholder(isNow ? period.end : (earlier.at(-1)?.period.end ?? period.end), from);
    const isFinished = encounter.status === "finished";
    const to = this.#time(end ?? (isFinished ? this.#unlessPlaceholder(been.at(-1)?.period?.end, from) : undefined));
    if (from === undefined || (end !== undefined && (to === undefined || to < from - DAY_MINUTES))) {
      const cause = from === undefined ? "has no start, or no day in it" : "ends before it starts, or on no real day";
      this.#log.warn("unreadable", `${place}: passed over, because the Encounter's period ${cause}`);
      return undefined;
    }
    const isUnderWay = isNow && UNDER_WAY.has(encounter.status);
    this.latest = Math.max(this.latest, isUnderWay ? from : (to ?? from));
    const breaks = classHistory
      .filter((past) => !earlier.includes(past))
      .map((past) => ({ from: startOf(past), to: this.#time(past.period.end) ?? from }))
      .filter((gap) => gap.from > from && gap.to > gap.from);
    return {
      from,
      to: to === undefined ? null : Math.max(from, to),
      lacksEnd: isFinished && to === undefined,
      isUnderWay,
      breaks: breaks.length > 0 ? breaks : undefined,
      patient: subject && keyOfReference(subject),
      provider: encounter.serviceProvider && this.#shared(encounter.serviceProvider),
      moves: been
        .map(({ location, period }) => ({ at: this.#time(period?.start) ?? from, location: this.#shared(location) }))
        .sort((a, b) => a.at - b.at),
    };
  }

  /** Many Encounters refer to few sites. */
  #shared(reference: Reference): Reference {
    const key = `${keyOfReference(reference)}\n${reference.display}`;
    const known = this.#references.get(key) ?? reference;
    this.#references.set(key, known);
    return known;
  }

  #unlessPlaceholder(end: string | undefined, from: Minute | undefined): string | undefined {
    if (!end) return undefined;
    const [, year, month, day] = DATE_TIME.exec(end) ?? [];
    if (!year || !month || !day || from === undefined) return end;
    const isPlaceholder = isPlaceholderDate(year, month, day) || isFarOff(Date.parse(end) / 60_000, from);
    return isPlaceholder ? undefined : end;
  }

  #time(text = ""): Minute | undefined {
    const [, year = "", month = "", day = "", hour = 12, minute = 0, zone] = DATE_TIME.exec(text) ?? [];
    const date = `${year}-${month}-${day}`;
    if (isPlaceholderDate(year, month, day)) return undefined;
    if (!realDate("2000", month, day) || Number.isNaN(dayNumber(date))) return undefined;
    return this.#log.clock.onWall(
      dayNumber(date) * DAY_MINUTES + 60 * Number(hour) + Number(minute),
      offsetMinutes(zone),
    );
  }
}
