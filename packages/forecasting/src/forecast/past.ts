import { dayNumber, type StaySource } from "@surgeplan/domain";
import { type History, windowOf } from "../history/history.ts";
import { withoutOddDays } from "../history/odd-days.ts";
import { type Situation, situationOf } from "../models/situation.ts";
import type { HospitalStay } from "../stay/schema.ts";
import { rechecked, withStays } from "../stay/stays.ts";
import { STAY_REFIT, WINDOW } from "../tuning.ts";

/** Remembers the answer for each day, and can let go of days that will not be asked for again. */
export class DayCache<Value> {
  readonly #values = new Map<number, Value>();

  get(day: number, make: () => Value): Value {
    const value = this.#values.get(day) ?? make();
    this.#values.set(day, value);
    return value;
  }

  forgetBefore(day: number): void {
    for (const kept of this.#values.keys()) if (kept < day) this.#values.delete(kept);
  }
}

/** Whatever this gives for a day was made without any later day. */
export class Past {
  readonly history: History;
  readonly #source: StaySource;
  readonly #stays = new DayCache<HospitalStay[]>();

  constructor(history: History, source: StaySource) {
    this.history = history;
    this.#source = source;
  }

  historyOn(day: number, mostDays = WINDOW.days): History {
    return withoutOddDays(windowOf(this.history, day, mostDays));
  }

  /** With stays fitted within the last week. */
  situationOn(day: number): Situation {
    const history = this.historyOn(day);
    const earlier = this.#staysOn(day < STAY_REFIT.dailyUntilDays ? day : this.latestRound(day, STAY_REFIT.everyDays));
    const complete = history.hospitals.every(({ id }) => earlier.some(({ hospital }) => hospital === id));
    const stays = complete ? earlier.map((stay) => rechecked(stay, history)) : this.#staysOn(day);
    return situationOf(history, stays);
  }

  /** With stays fitted up to four weeks earlier, which is far cheaper over many days. */
  roughSituationOn(day: number, mostDays = WINDOW.days): Situation {
    const fitted = Math.max(this.latestRound(day, STAY_REFIT.hindcastEveryDays), Math.min(day, 13));
    return situationOf(this.historyOn(day, mostDays), this.#staysOn(fitted));
  }

  /** The latest day up to `day` on a fixed calendar of one in `every`, so that near forecasts share their work. */
  latestRound(day: number, every: number): number {
    const date = dayNumber(this.history.start) + day;
    return day - (((date % every) + every) % every);
  }

  #staysOn(day: number): HospitalStay[] {
    return this.#stays.get(day, () => withStays(this.historyOn(day), this.#source).map(({ stay }) => stay));
  }
}
