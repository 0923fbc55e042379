// What one ADT message says.
import type { Hl7Segment } from "@medplum/core";
import { DAY_MINUTES, type Minute } from "../stays/wall-clock.ts";
import { controlNumberOf, designatorIn, TimeReader, UnreadableField, unescaped, valueIn } from "./hl7-fields.ts";
import type { Message } from "./hl7-messages.ts";
import { detached } from "./record-file.ts";
import type { PatientClasses, RecordLog } from "./record-log.ts";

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
  A23: "cancel-admission",
  A18: "merge-patients",
  A30: "merge-patients",
  A34: "merge-patients",
  A36: "merge-patients",
  A39: "merge-patients",
  A40: "merge-patients",
  A47: "merge-patients",
  A35: "renumber",
  A41: "renumber",
  A42: "renumber",
  A45: "renumber",
  A49: "renumber",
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
  /** When it was recorded and sent, in seconds since 2000. */
  recorded: number;
  sent: number;
  /** The counter in MSH-10. Below 0 it is a hash of an id that does not count up, and says nothing of the order. */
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

const CLASSES: PatientClasses = {
  inpatient: new Set(["I", "IP", "IMP", "INPATIENT"]),
  // Not B, for obstetrics: those patients may well be in beds.
  other: new Set(["E", "ED", "ER", "EMERGENCY", "O", "OP", "OUTPATIENT", "P", "PREADMIT", "R", "C", "N"]),
};
const CLASS_UNKNOWN = new Set(["", "U"]);
export class AdtParser {
  /** Admissions and discharges that are dated more than a day after their own messages. */
  datedAhead = 0;
  /** How many messages MSH-11 marks as real, and as for training or debugging. */
  readonly processing = { real: 0, trial: 0 };
  readonly #log: RecordLog;
  readonly #times: TimeReader;
  readonly #places = new Map<string, Place>();

  constructor(log: RecordLog) {
    this.#log = log;
    this.#times = new TimeReader(log.clock);
  }

  /** One for each patient in the message; a swap of beds or a merge can have several. None if it is of no concern. */
  parse({ header, segments }: Message): { subject: Subject; event: AdtEvent }[] {
    const eventSegment = segments.find(({ name }) => name === "EVN");
    const [type, joinedTrigger] = valueIn(header, 9).split("_");
    const trigger = valueIn(header, 9, 2) || joinedTrigger || valueIn(eventSegment, 1);
    const action = type === "ADT" ? ACTION_OF.get(trigger) : undefined;
    if (!action) {
      this.#log.passOver(`${type}^${trigger}`, /^[A-Z]{3}\^([A-Z]\w\w)?$/);
      return [];
    }
    const sent = this.#times.read(header, 7);
    const recorded = this.#times.read(eventSegment, 2) ?? sent;
    const occurred = this.#times.read(eventSegment, 6) ?? recorded;
    const sender = valueIn(header, 4) || valueIn(header, 4, 2);
    const control = controlNumberOf(valueIn(header, 10));
    this.#noteProcessingId(valueIn(header, 11));

    return this.#groups(segments).map(({ PID, PV1, MRG }) => {
      const admitted = this.#times.ofStay(PV1, 44, occurred);
      const discharged = this.#times.ofStay(PV1, 45, occurred);
      const when = occurred ?? discharged ?? admitted;
      if (!when) throw new UnreadableField("it has no time in EVN-6, EVN-2 or MSH-7");
      const patientClass = valueIn(PV1, 2);
      const isUnknown = CLASS_UNKNOWN.has(patientClass);
      const inpatient = isUnknown ? trigger === "A01" || undefined : this.#log.isInpatient(patientClass, CLASSES);
      // Outside a discharge, a time that is still to come is only expected.
      const isExpected =
        action !== "discharge" && discharged && discharged.instant > Math.max(when.instant, sent?.instant ?? 0);
      const dayAfter = Math.max(when.wall, sent?.wall ?? when.wall) + DAY_MINUTES;
      const isBooked = (trigger === "A04" || action === "update") && admitted !== undefined && admitted.wall > dayAfter;
      const stated = action === "discharge" ? discharged : trigger === "A01" ? admitted : undefined;
      if (inpatient && stated && stated.wall > dayAfter) this.datedAhead++;
      const event: AdtEvent = {
        action: isBooked || (patientClass === "P" && action === "update") ? "pre-admit" : action,
        at: when.wall,
        recorded: (recorded ?? when).instant,
        sent: (sent ?? when).instant,
        control,
        inpatient,
        place: this.#place(PV1, 3, sender),
        priorPlace: action === "move" && valueIn(PV1, 6) ? this.#place(PV1, 6, sender) : undefined,
        admitted: admitted?.wall,
        discharged: isExpected ? undefined : discharged?.wall,
      };
      return { event, subject: this.#subject(PID, PV1, MRG, sender) };
    });
  }

  #noteProcessingId(id: string): void {
    if (id === "P") this.processing.real++;
    else if (id === "T" || id === "D") this.processing.trial++;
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
}
