import type { ReadOptions } from "../options.ts";
import type { StaySource } from "../stays/count-stays.ts";
import type { Placement } from "../stays/stay-book.ts";
import { type Minute, WallClock } from "../stays/wall-clock.ts";
import { Warnings } from "../warnings.ts";
import { RECORD_LIMITS, type RecordText } from "./record-file.ts";
import { type RecordKind, tooManyRecords } from "./record-limit.ts";

/** How many messages or resources there were, and what became of them. */
export interface RecordTally {
  read: number;
  /** Sent more than once, and counted once. */
  repeats: number;
  /** By kind, such as "ORU^R01" or "Patient". */
  passedOver: Record<string, number>;
}

/** Takes in files of one format, in any order, and then says who was where. */
export interface RecordReader {
  read(text: RecordText): Promise<void>;
  /** Returns the time at which the records begin, if some stays began before it. */
  finish(addStay: (placements: Placement[]) => void): Minute | undefined;
}

/** A format's usual codes. Any other draws a warning, since it may be a hospital's own for an inpatient. */
export interface PatientClasses {
  inpatient: ReadonlySet<string>;
  other: ReadonlySet<string>;
}

const FAULTS_SHOWN = 3;
const MOST_KINDS = 50;

/** One reading of patients' records. Nothing that goes in here may come from a patient's fields. */
export class RecordLog implements StaySource {
  readonly fileName: string;
  readonly options: ReadOptions;
  readonly clock: WallClock;
  readonly warnings = new Warnings();
  readonly tally: RecordTally = { read: 0, repeats: 0, passedOver: {} };
  /** The classes of patient that were not counted, in case one of them should be. */
  readonly otherClasses = new Set<string>();
  /** Those of them that are not the format's own, if the user has not said which to count. */
  readonly strangeClasses = new Set<string>();
  readonly #inpatientClasses: Set<string> | undefined;

  constructor(fileName: string, options: ReadOptions) {
    this.fileName = fileName;
    this.options = options;
    this.clock = new WallClock(options);
    this.#inpatientClasses =
      options.inpatientClasses && new Set(options.inpatientClasses.map((code) => code.toUpperCase()));
  }

  warn(kind: string, message: string): void {
    this.warnings.add(kind, message, FAULTS_SHOWN);
  }

  /** Of the whole reading, and not one place in it. */
  warnOfAll(kind: string, message: string): void {
    this.warn(kind, `${this.fileName}: ${message}`);
  }

  count(kind: RecordKind): void {
    if (++this.tally.read > RECORD_LIMITS[kind]) throw tooManyRecords(this.fileName, kind);
  }

  /** A kind is named only if it matches `shape`, since a slipped field could hold anything. */
  passOver(kind: string, shape: RegExp): void {
    const { passedOver } = this.tally;
    const isNamed =
      Object.hasOwn(passedOver, kind) || (shape.test(kind) && Object.keys(passedOver).length < MOST_KINDS);
    const name = isNamed ? kind : "other";
    passedOver[name] = (passedOver[name] ?? 0) + 1;
  }

  isInpatient(code: string, usual: PatientClasses): boolean {
    const upper = code.toUpperCase();
    if ((this.#inpatientClasses ?? usual.inpatient).has(upper)) return true;
    if (this.otherClasses.size >= MOST_KINDS) return false;
    const isCode = usual.other.has(upper) || /^([A-Z]{1,6}|\d{1,3})$/.test(upper);
    if (isCode) this.otherClasses.add(upper);
    if (!this.#inpatientClasses && !usual.other.has(upper))
      this.strangeClasses.add(isCode ? upper : "an unreadable one");
    return false;
  }
}
