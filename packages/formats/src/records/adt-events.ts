// What one ADT message says.
import type { Hl7Segment } from "@medplum/core";
import { nameIn } from "../cells/words.ts";
import { type Minute, offsetMinutes } from "../stays/wall-clock.ts";
import type { Message } from "./hl7-messages.ts";
import { detached } from "./record-file.ts";
import type { RecordLog } from "./record-log.ts";

/** The trigger events that bear on who is in a bed. A patient on leave (A21, A22) keeps theirs. */
const ACTIONS = {
  A01: "admit",
  A02: "move",
  A03: "discharge",
  A04: "admit",
  A05: "pre-admit",
  A06: "become-inpatient",
  A07: "become-outpatient",
  A08: "update",
  A11: "cancel-admission",
  A12: "cancel-move",
  A13: "cancel-discharge",
  A14: "pre-admit",
  A17: "move",
  A21: "update",
  A22: "update",
  A18: "merge-patients",
  A30: "merge-patients",
  A34: "merge-patients",
  A36: "merge-patients",
  A39: "merge-patients",
  A40: "merge-patients",
  A47: "merge-patients",
  A42: "renumber",
  A45: "renumber",
  A50: "renumber",
} as const;
export type Action = (typeof ACTIONS)[keyof typeof ACTIONS];
export const ALL_ACTIONS: readonly Action[] = [...new Set(Object.values(ACTIONS))];
const ACTION_OF = new Map<string, Action>(Object.entries(ACTIONS));

export interface Place {
  hospital: string;
  /** The hospital is PV1-3.4, and not merely the sender. */
  isNamed: boolean;
  ward: string;
}

/** Its numbers fit 32 bits. */
export interface AdtEvent {
  action: Action;
  /** When it happened. */
  at: Minute;
  /** When it was recorded and sent, in seconds since 2000, and its control number: together, its place in the order. */
  recorded: number;
  sent: number;
  control: number;
  /** `undefined` if the message gives no class. */
  inpatient: boolean | undefined;
  place: Place;
  /** Where a move is from. */
  priorPlace: Place | undefined;
  admitted: Minute | undefined;
  discharged: Minute | undefined;
}

/** Whom a message is about. These identify a patient, and must go no further than the matching of messages. */
export interface Subject {
  patient: string;
  visit: string;
  /** Who gave out the visit's number. */
  issuer: string;
  priorPatient: string;
  priorVisit: string;
}

interface Time {
  wall: Minute;
  /** In seconds since 2000. */
  instant: number;
}

/** Its message is passed over, with a warning that names the field and repeats nothing from it. */
export class UnreadableField extends Error {}

const INPATIENT = new Set(["I", "IP", "IMP", "INPATIENT"]);
const CLASS_UNKNOWN = new Set(["", "U"]);
const TIMESTAMP = /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(?:\.\d+)?)?)?)?(Z|[+-]\d{4})?$/;
const SECONDS_TO_2000 = 946_684_800;
const ESCAPED = new Map([
  ["F", "|"],
  ["S", "^"],
  ["T", "&"],
  ["R", "~"],
  ["E", "\\"],
]);

/** Two quotation marks say that a value has been deleted. */
function valueIn(segment: Hl7Segment | undefined, field: number, component = 1): string {
  const value = segment?.getComponent(field, component).trim() ?? "";
  return value === '""' ? "" : value;
}

/** An organisation has a name, or else only a universal id. */
function designatorIn(segment: Hl7Segment | undefined, field: number, component: number): string {
  const parts = valueIn(segment, field, component).split(segment?.context.subcomponentSeparator ?? "&");
  return parts[0] || (parts[1] ?? "");
}

function unescaped(text: string): string {
  return nameIn(text.replace(/\\([FSTRE])\\/g, (_, code: string) => ESCAPED.get(code) ?? ""));
}

export class AdtParser {
  readonly #log: RecordLog;
  readonly #places = new Map<string, Place>();
  /** The last that the feed gave, for putting in order the messages that give none. */
  #usualOffset = 0;
  /** A message mostly gives the same time in several fields. */
  #last: { text: string; time?: Time } = { text: "" };

  constructor(log: RecordLog) {
    this.#log = log;
  }

  /** One for each patient in the message; a swap of beds or a merge can have several. None if it is of no concern. */
  parse({ header, segments }: Message): { subject: Subject; event: AdtEvent }[] {
    const eventSegment = segments.find(({ name }) => name === "EVN");
    const type = valueIn(header, 9);
    const trigger = valueIn(header, 9, 2) || valueIn(eventSegment, 1);
    const action = type === "ADT" ? ACTION_OF.get(trigger) : undefined;
    if (!action) {
      this.#log.passOver(`${type}^${trigger}`, /^[A-Z]{3}\^([A-Z]\w\w)?$/);
      return [];
    }
    const sent = this.#time(header, 7);
    const recorded = this.#time(eventSegment, 2) ?? sent;
    const occurred = this.#time(eventSegment, 6) ?? recorded;
    const sender = valueIn(header, 4) || valueIn(header, 4, 2);
    const control = Number(/\d{1,9}$/.exec(valueIn(header, 10))?.[0] ?? 0);

    return this.#groups(segments).map(({ PID, PV1, MRG }) => {
      const admitted = this.#time(PV1, 44);
      const discharged = this.#time(PV1, 45);
      const when = occurred ?? discharged ?? admitted;
      if (!when) throw new UnreadableField("it has no time in EVN-6, EVN-2 or MSH-7");
      const patientClass = valueIn(PV1, 2);
      const isUnknown = CLASS_UNKNOWN.has(patientClass);
      // Outside a discharge, a time that is still to come is only expected.
      const isExpected =
        action !== "discharge" && discharged && discharged.instant > Math.max(when.instant, sent?.instant ?? 0);
      const event: AdtEvent = {
        action: patientClass === "P" && action === "update" ? "pre-admit" : action,
        at: when.wall,
        recorded: (recorded ?? when).instant,
        sent: (sent ?? when).instant,
        control,
        inpatient: isUnknown ? trigger === "A01" || undefined : this.#log.isInpatient(patientClass, INPATIENT),
        place: this.#place(PV1, 3, sender),
        priorPlace: action === "move" && valueIn(PV1, 6) ? this.#place(PV1, 6, sender) : undefined,
        admitted: admitted?.wall,
        discharged: isExpected ? undefined : discharged?.wall,
      };
      return { event, subject: this.#subject(PID, PV1, MRG, sender) };
    });
  }

  #groups(segments: Hl7Segment[]): Partial<Record<string, Hl7Segment>>[] {
    const groups: Partial<Record<string, Hl7Segment>>[] = [{}];
    for (const segment of segments) {
      const last = groups.at(-1) ?? {};
      if (!last[segment.name]) last[segment.name] = segment;
      else groups.push({ PID: last.PID, [segment.name]: segment });
    }
    return groups;
  }

  #subject(
    PID: Hl7Segment | undefined,
    PV1: Hl7Segment | undefined,
    MRG: Hl7Segment | undefined,
    sender: string,
  ): Subject {
    const patient = valueIn(PID, 3) || valueIn(PID, 2);
    // A patient's number is unique only among those of whoever gave it out.
    const registry = designatorIn(PID, 3, 4) || sender;
    const prior = valueIn(MRG, 1);
    const hasVisit = valueIn(PV1, 19) !== "";
    return {
      patient: patient && `${patient}^${registry}`,
      visit: hasVisit ? valueIn(PV1, 19) : valueIn(PID, 18),
      issuer: designatorIn(PV1, 19, 4) || sender,
      priorPatient: prior && `${prior}^${designatorIn(MRG, 1, 4) || registry}`,
      priorVisit: valueIn(MRG, hasVisit ? 5 : 3),
    };
  }

  #place(PV1: Hl7Segment | undefined, field: number, sender: string): Place {
    const facility = designatorIn(PV1, field, 4);
    const ward = designatorIn(PV1, field, 1);
    const key = `${facility}\n${ward}\n${sender}`;
    const known = this.#places.get(key);
    if (known) return known;
    const place = {
      hospital: detached(unescaped(facility || sender)),
      isNamed: facility !== "",
      ward: detached(unescaped(ward)),
    };
    this.#places.set(detached(key), place);
    return place;
  }

  #time(segment: Hl7Segment | undefined, field: number): Time | undefined {
    const text = valueIn(segment, field);
    if (text === this.#last.text) return this.#last.time;
    if (text === "" || /^(0+|9999\d*)$/.test(text)) return undefined;
    const [, year, month, day, hour = 12, minute = 0, second = 0, zone] = TIMESTAMP.exec(text) ?? [];
    const time = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
    if (time.getUTCMonth() + 1 !== Number(month) || Number(year) < 1900 || Number(hour) > 24 || Number(minute) > 59) {
      throw new UnreadableField(`${segment?.name}-${field} is not a time written as YYYYMMDDHHMM`);
    }
    const written = time.getTime() / 60_000 + 60 * Number(hour) + Number(minute);
    const offset = offsetMinutes(zone);
    this.#usualOffset = offset ?? this.#usualOffset;
    const instant = 60 * (written - this.#usualOffset) + Number(second) - SECONDS_TO_2000;
    this.#last = { text, time: { wall: this.#log.clock.onWall(written, offset), instant } };
    return this.#last.time;
  }
}
