import { dayNumber, type StaySource } from "@surgeplan/domain";
import { type History, lastReportedDay, windowOf } from "../history/history.ts";
import { lastYearFrom } from "../history/last-year.ts";
import { type Situation, situationOf } from "../models/situation.ts";
import type { Fault, FaultKind } from "../reports/fault.ts";
import { checkAsReported, type MendedHistory, mendHistory } from "../reports/mend.ts";
import type { AsReported } from "../reports/schema.ts";
import type { HospitalStay } from "../stay/schema.ts";
import { rechecked, withStays } from "../stay/stays.ts";
import { STAY_REFIT, WINDOW } from "../tuning.ts";

const REWRITES_THE_PAST: FaultKind[] = ["merger", "running-total", "catch-up", "suppressed", "false-zeros"];

function isAlike(one: Fault, other: Fault): boolean {
  return one.kind === other.kind && one.hospital === other.hospital;
}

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
  readonly asReported: AsReported;
  readonly #stays = new DayCache<{ stays: HospitalStay[]; faults: Fault[] }>();

  constructor(history: History, source: StaySource, asReported: AsReported = []) {
    checkAsReported(asReported, history);
    this.asReported = asReported;
    this.history = history;
    this.#source = source;
  }

  mendedOn(day: number, mostDays = WINDOW.days): MendedHistory {
    return mendHistory(windowOf(this.history, day, mostDays), this.asReported);
  }

  historyOn(day: number, mostDays = WINDOW.days): History {
    return this.mendedOn(day, mostDays).history;
  }

  /** As of the last day with a sound report, up to `day`, with stays fitted within the last week. */
  situationOn(day: number): { situation: Situation; origin: number; faults: Fault[]; warnings: string[] } {
    const { history: mended, faults, warnings } = this.mendedOn(day);
    const unsound = mended.days - 1 - Math.max(lastReportedDay(mended), mended.days - 1 - WINDOW.stalestDays, 0);
    const history = windowOf(mended, mended.days - 1 - unsound, mended.days);
    const round = day < STAY_REFIT.dailyUntilDays ? day : this.latestRound(day, STAY_REFIT.everyDays);
    const earlier = this.#staysOn(round);
    // A fault that has come to light since can change the whole past that the stays were fitted to.
    const known = this.#fitOn(round).faults;
    const stillFits =
      history.hospitals.every(({ id }) => earlier.some(({ hospital }) => hospital === id)) &&
      faults.every((fault) => !REWRITES_THE_PAST.includes(fault.kind) || known.some((other) => isAlike(fault, other)));
    const stays = (stillFits ? earlier : this.#staysOn(day)).map((stay) => rechecked(stay, history));
    return {
      situation: situationOf(history, stays, lastYearFrom(this.history, day - unsound)),
      origin: day - unsound,
      faults,
      warnings,
    };
  }

  /** With stays fitted up to four weeks earlier, which is far cheaper over many days. */
  roughSituationOn(day: number, mostDays = WINDOW.days): Situation {
    const fitted = Math.max(this.latestRound(day, STAY_REFIT.hindcastEveryDays), Math.min(day, 13));
    return situationOf(this.historyOn(day, mostDays), this.#staysOn(fitted), lastYearFrom(this.history, day));
  }

  /** The latest day up to `day` on a fixed calendar of one in `every`, so that near forecasts share their work. */
  latestRound(day: number, every: number): number {
    const date = dayNumber(this.history.start) + day;
    return day - (((date % every) + every) % every);
  }

  #staysOn(day: number): HospitalStay[] {
    return this.#fitOn(day).stays;
  }

  #fitOn(day: number): { stays: HospitalStay[]; faults: Fault[] } {
    return this.#stays.get(day, () => {
      const { history, faults } = this.mendedOn(day);
      return { stays: withStays(history, this.#source).map(({ stay }) => stay), faults };
    });
  }
}
