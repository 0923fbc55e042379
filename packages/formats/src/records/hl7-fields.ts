// Text, ids and times in a segment's fields.
import type { Hl7Segment } from "@medplum/core";
import { nameIn } from "../cells/words.ts";
import { type Minute, offsetMinutes, type WallClock } from "../stays/wall-clock.ts";
import { isFarOff, isPlaceholderDate } from "./placeholder-times.ts";

interface Time {
  wall: Minute;
  /** In seconds since 2000. */
  instant: number;
}

/** Its message is passed over, with a warning that names the field and repeats nothing from it. */
export class UnreadableField extends Error {}

/** With or without the marks of ISO 8601, which some systems add. */
const TIMESTAMP = /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ]?(\d\d)(?::?(\d\d)(?::?(\d\d)(?:\.\d+)?)?)?)?(Z|[+-]\d\d:?\d\d)?$/;
/** A UUID, or any other id whose letters and digits keep alternating. */
const RANDOM_ID = /^\{?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}?$|(\d[a-z].*?){3}/i;
const SECONDS_TO_2000 = 946_684_800;
const ESCAPED = new Map([
  ["F", "|"],
  ["S", "^"],
  ["T", "&"],
  ["R", "~"],
  ["E", "\\"],
]);

/** Two quotation marks say that a value has been deleted. */
export function valueIn(segment: Hl7Segment | undefined, field: number, component = 1, repetition = 0): string {
  const value = segment?.getComponent(field, component, undefined, repetition).trim() ?? "";
  return value === '""' ? "" : value;
}

/** An organisation has a name, or else only a universal id. */
export function designatorIn(segment: Hl7Segment | undefined, field: number, component: number): string {
  const parts = valueIn(segment, field, component).split(segment?.context.subcomponentSeparator ?? "&");
  return parts[0] || (parts[1] ?? "");
}

export function unescaped(text: string): string {
  return nameIn(text.replace(/\\([FSTRE])\\/g, (_, code: string) => ESCAPED.get(code) ?? ""));
}

/** The counter in a message's id, or a hash below 0 if the id does not count up. */
export function controlNumberOf(id: string): number {
  const counter = /\d{1,9}$/.exec(id)?.[0];
  if (counter !== undefined && !RANDOM_ID.test(id)) return Number(counter);
  return ~[...id].reduce((hash, character) => (31 * hash + character.charCodeAt(0)) % 2 ** 30, 0);
}

export class TimeReader {
  readonly #clock: WallClock;
  /** The last that the feed gave, for putting in order the messages that give none. */
  #usualOffset = 0;
  /** A message mostly gives the same time in several fields. */
  #last: { text: string; time?: Time } = { text: "" };

  constructor(clock: WallClock) {
    this.#clock = clock;
  }

  /** An admission or a discharge, unless it stands for "not yet". */
  ofStay(PV1: Hl7Segment | undefined, field: number, occurred: Time | undefined): Time | undefined {
    const time = this.read(PV1, field);
    return time && occurred && isFarOff(time.wall, occurred.wall) ? undefined : time;
  }

  read(segment: Hl7Segment | undefined, field: number): Time | undefined {
    // PV1-45 may repeat, and its last value is the one that stands.
    const repetitions = segment?.getField(field)?.components.length ?? 1;
    const text = valueIn(segment, field, 1, repetitions - 1);
    if (text === this.#last.text) return this.#last.time;
    if (text === "" || /^(0+|9999\d*)$/.test(text)) return undefined;
    const [, year, month, day, hour = 12, minute = 0, second = 0, zone] = TIMESTAMP.exec(text) ?? [];
    if (year && month && day && isPlaceholderDate(year, month, day)) return undefined;
    const time = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
    if (time.getUTCMonth() + 1 !== Number(month) || Number(hour) > 24 || Number(minute) > 59) {
      throw new UnreadableField(`${segment?.name}-${field} is not a time written as YYYYMMDDHHMM`);
    }
    const written = time.getTime() / 60_000 + 60 * Number(hour) + Number(minute);
    const offset = offsetMinutes(zone);
    this.#usualOffset = offset ?? this.#usualOffset;
    const instant = 60 * (written - this.#usualOffset) + Number(second) - SECONDS_TO_2000;
    this.#last = { text, time: { wall: this.#clock.onWall(written, offset), instant } };
    return this.#last.time;
  }
}
