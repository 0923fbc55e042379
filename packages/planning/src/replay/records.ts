import { addDays, daysBetween, type IsoDate, type StaySource } from "@surgeplan/domain";
import { type HospitalStay, modelledAdmissions, type Past, withStays } from "@surgeplan/forecasting";
import { interpolated, type Series } from "@surgeplan/forecasting/math";

const REFIT_EVERY_DAYS = 7;
/** As far back as any rule of thumb looks. */
const DAYS_KEPT = 8;

/** One hospital's records at the end of a day, with no transfers. */
export interface HospitalRecord {
  /** The last days' census, ending on `first` plus `census.length - 1`. */
  first: IsoDate;
  census: Series;
  arrivals: number;
  stay: Pick<HospitalStay, "hospital" | "stay">;
}

/** The hospitals' own records as they stood at the end of each day. A gap is not yet bridged by a later count. */
export class Records {
  readonly #past: Past;
  readonly #ids: readonly string[];
  readonly #source: StaySource;
  readonly #days = new Map<IsoDate, HospitalRecord[]>();
  readonly #stays = new Map<number, Map<string, Series>>();

  constructor(past: Past, ids: readonly string[], source: StaySource) {
    this.#past = past;
    this.#ids = ids;
    this.#source = source;
  }

  on(date: IsoDate): HospitalRecord[] {
    const records = this.#days.get(date) ?? this.#read(date);
    this.#days.set(date, records);
    return records;
  }

  #read(date: IsoDate): HospitalRecord[] {
    const day = daysBetween(this.#past.history.start, date);
    const { hospitals } = this.#past.historyOn(day);
    return this.#ids.map((id) => {
      const own = hospitals.find((hospital) => hospital.id === id);
      const stay = [...(this.#staysOn(day).get(id) ?? [1])];
      const census = own ? interpolated(own.census).slice(-DAYS_KEPT) : [0];
      const arrivals = own ? (modelledAdmissions(own, stay).at(-1) ?? 0) : 0;
      return { first: addDays(date, 1 - census.length), census, arrivals, stay: { hospital: id, stay } };
    });
  }

  #staysOn(day: number): Map<string, Series> {
    const fitted = Math.max(0, day - (day % REFIT_EVERY_DAYS));
    const known = this.#stays.get(fitted);
    if (known) return known;
    const hospitals = withStays(this.#past.historyOn(fitted), this.#source);
    const stays = new Map(hospitals.map(({ id, stay }) => [id, stay.stay]));
    this.#stays.set(fitted, stays);
    return stays;
  }
}
