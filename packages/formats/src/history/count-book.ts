import type { DailyCount, IsoDate } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { byText, isTotal } from "../cells/words.ts";
import type { Measure } from "../options.ts";
import { checkRowCount, type Row } from "../source/sheet.ts";
import type { Reading } from "../table/reading.ts";
import type { Table } from "../table/table.ts";
import { inTurns } from "../take-turns.ts";
import { quoted } from "../wording.ts";
import { addParts, type Figures, joinMoments, type Series } from "./add-up.ts";
import { conflict, type Figure, splittingColumn } from "./conflict.ts";
import { findMoments, labelIn, type Moments, namesAPart, versionColumns, versionRank } from "./splits.ts";

type Day = Partial<Record<Measure, Figure>>;
/** Rows that are to be joined are kept apart until the end, each under its date, part and moment. */
const APART = "\0";

/** How one table's rows are split. */
interface Splits {
  parts: ((row: Row) => string)[];
  moments: Moments | undefined;
  versions: number[];
  versionDates: DateReader;
}

function figuresOf(day: Day | undefined): Figures {
  return { admissions: day?.admissions?.value ?? null, census: day?.census?.value ?? null };
}

/** Collects a file's figures, whatever its layout. A figure may come twice only if it is the same, or a later version. */
export class CountBook {
  readonly #reading: Reading;
  readonly #dates: DateReader;
  readonly #days = new Map<string, Map<string, Day>>();
  readonly #splits = new Map<Table, Splits>();
  readonly #repeatsExplained = new Set<Table>();
  #size = 0;
  #isSplit = false;

  constructor(reading: Reading, dates: DateReader) {
    this.#reading = reading;
    this.#dates = dates;
  }

  record(hospital: string, date: IsoDate, measure: Measure, figure: Figure): void {
    const key = this.#keyOf(date, figure);
    if (key === undefined) return;
    this.#screen(hospital, date, measure, figure);
    const day = this.#day(hospital, key);
    const earlier = day[measure];
    if (!earlier || earlier.value === null) day[measure] = figure;
    if (!earlier || earlier.value === null || figure.value === null) return;
    const latest = this.#laterVersion(earlier, figure);
    if (latest) day[measure] = latest;
    else if (figure.value === earlier.value) this.#explainRepeat(earlier, figure);
    else throw conflict({ hospital, date, measure }, earlier, figure);
  }

  /** Sorted by hospital, then date. */
  async counts(): Promise<DailyCount[]> {
    this.#reading.roster.joinSpellings(this.#days);
    const counts: DailyCount[] = [];
    const add = ([hospital, days]: [string, Map<string, Day>]): void => {
      if (this.#isSplit) {
        for (const [date, figures] of this.#joined(hospital, days)) counts.push({ date, hospital, ...figures });
      } else {
        for (const date of [...days.keys()].sort()) counts.push({ date, hospital, ...figuresOf(days.get(date)) });
      }
    };
    const hospitals = [...this.#days].sort(([a], [b]) => byText(a, b));
    await inTurns(hospitals, add, this.#size / hospitals.length / 4);
    return counts;
  }

  #joined(hospital: string, days: Map<string, Day>): Series {
    const warn = (kind: string, message: string): void =>
      this.#reading.warn(kind, `${this.#reading.fileName}: at ${quoted(hospital)}, ${message}`);
    const parts = new Map<string, Map<IsoDate, Figures[]>>();
    for (const [key, day] of days) {
      const [date = "", part = ""] = key.split(APART);
      const own = parts.get(part) ?? new Map<IsoDate, Figures[]>();
      parts.set(part, own.set(date, [...(own.get(date) ?? []), figuresOf(day)]));
    }
    return addParts(new Map([...parts].map(([part, own]) => [part, joinMoments(own, warn)])), warn);
  }

  #day(hospital: string, key: string): Day {
    let days = this.#days.get(hospital);
    if (!days) {
      days = new Map();
      this.#days.set(hospital, days);
    }
    let day = days.get(key);
    if (!day) {
      day = { admissions: undefined, census: undefined };
      days.set(key, day);
      checkRowCount(this.#reading.fileName, ++this.#size);
    }
    return day;
  }

  #splitsOf(table: Table): Splits {
    const known = this.#splits.get(table);
    if (known) return known;
    const moments = findMoments(table, this.#dates);
    const versions = versionColumns(table);
    const parts = (this.#reading.options.addUp ?? [])
      .map((name) => table.requireColumn(name))
      .filter((column) => column !== moments?.column && !versions.includes(column))
      .map((column) => labelIn(table, column));
    if (moments) {
      this.#reading.warn(
        "moments",
        `${table.place()}: there are several counts a day, by ${quoted(table.names[moments.column] ?? "")}. ` +
          "Admissions were added up, and the census is the day's peak",
      );
    }
    this.#isSplit ||= Boolean(moments) || parts.length > 0;
    const versionDates = new DateReader(this.#reading, () => table.cellsIn([table.at.date, ...versions]));
    const splits = { parts, moments, versions, versionDates };
    this.#splits.set(table, splits);
    return splits;
  }

  /** `undefined` for a row that is already the sum of the others. */
  #keyOf(date: IsoDate, { table, row }: Figure): string | undefined {
    const { parts, moments } = this.#splitsOf(table);
    if (parts.length === 0 && !moments) return date;
    const labels = parts.map((read) => read(row));
    const moment = moments?.of(row) ?? "";
    const total = [...labels, moment].find(isTotal);
    if (total === undefined) return [date, labels.join(", "), moment].join(APART);
    this.#reading.warn("parts", `${table.place()}: the rows for ${quoted(total)} were left out of the sums`);
    return undefined;
  }

  /** Of two rows that differ only in when they were published, the later. */
  #laterVersion(one: Figure, other: Figure): Figure | undefined {
    const { table } = one;
    const { versions, versionDates } = this.#splitsOf(table);
    if (table !== other.table || versions.length === 0) return undefined;
    const differing = table.unused().filter((column) => one.row.cells[column] !== other.row.cells[column]);
    if (differing.some((column) => !versions.includes(column) && namesAPart(table, column))) return undefined;
    for (const column of differing.filter((at) => versions.includes(at))) {
      const [first, second] = [one, other].map(({ row }) => versionRank(table, versionDates, row, column));
      if (first === undefined || second === undefined || first === second) continue;
      const name = quoted(table.names[column] ?? "");
      this.#reading.warn("versions", `${table.place()}: where a day has several versions, the latest ${name} was read`);
      return first > second ? one : other;
    }
    return undefined;
  }

  #screen(hospital: string, date: IsoDate, measure: Measure, figure: Figure): void {
    const { value, table, row } = figure;
    if (value === null || (value >= 0 && Number.isInteger(value))) return;
    const what = `${table.place(row)}: ${measure} of ${value} for ${quoted(hospital)} on ${date}`;
    if (value < 0) figure.value = null;
    if (value < 0) this.#reading.warn("negative", `${what} is negative, and was read as missing`);
    else if (!this.#reading.options.period?.startsWith("week"))
      this.#reading.warn("fraction", `${what} is not a whole number`);
  }

  /** Two wards that happen to have the same figure are not a repeat. */
  #explainRepeat(earlier: Figure, later: Figure): void {
    if (later.value === 0 || this.#repeatsExplained.has(later.table)) return;
    const column = splittingColumn(earlier, later);
    if (column === undefined) return;
    this.#repeatsExplained.add(later.table);
    this.#reading.warn(
      "repeat",
      `${later.table.place(later.row)}: counted once as a repeat of row ${earlier.row.number}, ` +
        `though they differ in ${quoted(later.table.names[column] ?? "")}`,
    );
  }
}
