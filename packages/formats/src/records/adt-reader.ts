import { formatCount } from "@surgeplan/domain";
import type { Placement } from "../stays/stay-book.ts";
import type { Minute } from "../stays/wall-clock.ts";
import { AdtParser } from "./adt-events.ts";
import { type AdtStay, inOrder, staysOf } from "./adt-stays.ts";
import { Visits } from "./adt-visits.ts";
import { UnreadableField } from "./hl7-fields.ts";
import { eachMessage, type Message } from "./hl7-messages.ts";
import type { RecordText } from "./record-file.ts";
import type { RecordLog, RecordReader } from "./record-log.ts";

interface RegisteredStay extends AdtStay {
  /** The patient's number before any merge. */
  registeredAs: string;
}

/** A patient who was registered twice, under numbers that were later merged, was in one bed. */
function withoutDoubles(stays: RegisteredStay[]): AdtStay[] {
  const start = ({ placements }: AdtStay): Minute => placements[0]?.from ?? 0;
  const kept: RegisteredStay[] = [];
  for (const stay of stays.toSorted((a, b) => start(a) - start(b) || 0)) {
    const earlier = kept.at(-1);
    const end = earlier?.placements.at(-1);
    const overlaps = end && end.hospital === stay.placements[0]?.hospital && (end.to === null || end.to > start(stay));
    if (!end || !overlaps || earlier?.registeredAs === stay.registeredAs) {
      kept.push(stay);
      continue;
    }
    // Only one of the two is likely to have been discharged.
    const ends = [end.to, stay.placements.at(-1)?.to].filter((to) => typeof to === "number");
    end.to = ends.length > 0 ? Math.max(end.from, ...ends) : null;
  }
  return kept;
}

/** Reads HL7 v2 ADT messages. Every event is kept until the end, since any later message may correct it. */
export class AdtReader implements RecordReader {
  readonly #log: RecordLog;
  readonly #parser: AdtParser;
  readonly #visits = new Visits();

  constructor(log: RecordLog) {
    this.#log = log;
    this.#parser = new AdtParser(log);
  }

  async read(text: RecordText): Promise<void> {
    const warning = await eachMessage(text, (message) => this.#take(text.name, message));
    if (warning) this.#log.warn("unfinished", warning);
  }

  finish(addStay: (placements: Placement[]) => void): Minute | undefined {
    let firstAdmission = Number.POSITIVE_INFINITY;
    let firstEvent = Number.POSITIVE_INFINITY;
    const add = ({ placements, wasSeenToBegin }: AdtStay): void => {
      if (wasSeenToBegin) firstAdmission = Math.min(firstAdmission, placements[0]?.from ?? firstAdmission);
      addStay(placements);
    };
    const merged = this.#visits.mergedPatients();
    const ofMerged: RegisteredStay[] = [];
    for (const { patient, events } of this.#visits.finish()) {
      const distinct = inOrder(events);
      this.#log.tally.repeats += events.length - distinct.length;
      for (const stay of staysOf(distinct)) {
        const firstSign = Math.min(distinct[0]?.at ?? firstEvent, stay.placements.at(-1)?.to ?? firstEvent);
        if (!stay.wasSeenToBegin) firstEvent = Math.min(firstEvent, firstSign);
        if (merged.has(this.#visits.patientOf(patient))) ofMerged.push({ ...stay, registeredAs: patient });
        else add(stay);
      }
    }
    for (const own of Map.groupBy(ofMerged, ({ registeredAs }) => this.#visits.patientOf(registeredAs)).values()) {
      withoutDoubles(own).forEach(add);
    }
    this.#warnOfDoubts();
    return Math.min(firstAdmission, firstEvent);
  }

  #warnOfDoubts(): void {
    const { datedAhead, processing } = this.#parser;
    if (datedAhead > 0) {
      const messages = formatCount(datedAhead, "message");
      this.#log.warnOfAll("ahead", `PV1-44 or PV1-45 is over a day later than the message itself, in ${messages}`);
    }
    if (processing.real > 0 && processing.trial > 0) {
      const messages = formatCount(processing.trial, "message");
      this.#log.warnOfAll("trial", `the counts include ${messages} that MSH-11 marks as for training or debugging`);
    }
  }

  #take(fileName: string, message: Message): void {
    this.#log.count("messages");
    try {
      for (const { subject, event } of this.#parser.parse(message)) {
        if (!this.#visits.add(subject, event)) throw new UnreadableField("it has no number in PV1-19, PID-18 or PID-3");
      }
    } catch (error) {
      if (!(error instanceof UnreadableField)) throw error;
      this.#log.passOver("unreadable", /./);
      this.#log.warn("unreadable", `${fileName}, message ${message.number}: passed over, because ${error.message}`);
    }
  }
}
