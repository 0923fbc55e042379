import type { ReadOptions } from "../options.ts";

/** Minutes since 1970 began, by the clock on the hospital's wall. */
export type Minute = number;

export const DAY_MINUTES = 1440;
/** Stands for the time of a date that has none. */
export const NOON = DAY_MINUTES / 2;
const MINUTE_MS = 60_000;
/** No zone changes its clocks between two quarter hours. */
const QUARTER_HOUR = 15;

/** "+01:00", "-0500" or "Z", in minutes east of Greenwich. */
export function offsetMinutes(text: string | undefined): number | undefined {
  if (!text) return undefined;
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(text) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Says which day a time belongs to, and which census is the next to be taken. */
export class WallClock {
  /** Set once a time in UTC has been read as written, for want of a zone. */
  sawUtc = false;
  readonly #zone: Intl.DateTimeFormat | undefined;
  readonly #offsets = new Map<number, number>();
  readonly #dayStart: number;
  /** Counted from the midnight that begins the day's date. */
  readonly #censusAt: number;

  constructor({ timeZone, dayStartHour = 0, censusHour = dayStartHour }: ReadOptions) {
    this.#zone = timeZone ? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }) : undefined;
    this.#dayStart = 60 * dayStartHour;
    this.#censusAt = 60 * (censusHour > dayStartHour ? censusHour : censusHour + 24);
  }

  /** A time with no offset is the hospital's own already. */
  onWall(written: Minute, offset: number | undefined): Minute {
    if (offset === undefined) return written;
    if (!this.#zone) {
      this.sawUtc ||= offset === 0;
      return written;
    }
    const utc = written - offset;
    const quarter = Math.floor(utc / QUARTER_HOUR);
    let local = this.#offsets.get(quarter);
    if (local === undefined) {
      local = offsetMinutes(this.#zone.format(utc * MINUTE_MS).split("GMT")[1]) ?? 0;
      this.#offsets.set(quarter, local);
    }
    return utc + local;
  }

  dayOf(time: Minute): number {
    return Math.floor((time - this.#dayStart) / DAY_MINUTES);
  }

  /** The first day whose census sees what happened at `time`. */
  censusAfter(time: Minute): number {
    return Math.floor((time - this.#censusAt) / DAY_MINUTES) + 1;
  }
}
