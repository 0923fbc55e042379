import type { DailyCount, IsoDate } from "@surgeplan/domain";
import { byText, isTotal, nameIn } from "../cells/words.ts";
import { MEASURES, type Measure } from "../options.ts";
import { checkRowCount, type Row } from "../source/sheet.ts";
import { carrySplit } from "../table/carry-down.ts";
import type { Reading } from "../table/reading.ts";
import type { Table } from "../table/table.ts";
import { inTurns } from "../take-turns.ts";
import { quoted } from "../wording.ts";
import { conflict, type Figure, splittingColumn } from "./conflict.ts";

type Day = Partial<Record<Measure, Figure>>;
/** Rows that are to be added up are kept apart, each under its own key, until the end. */
const PART = "\0";

function sum(a: number | null, b: number | null): number | null {
  return a === null || b === null ? null : a + b;
}

function labelIn(table: Table, columnName: string): (row: Row) => string {
  const column = table.requireColumn(columnName);
  const carry = carrySplit(table, column);
  return (row) => nameIn(carry(row).cells[column]);
}

/** Collects a file's figures, whatever its layout. A figure may come twice only if it is the same. */
export class CountBook {
  readonly #reading: Reading;
  readonly #days = new Map<string, Map<string, Day>>();
  readonly #partLabels = new Map<Table, ((row: Row) => string)[]>();
  readonly #repeatsExplained = new Set<Table>();
  #size = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  record(hospital: string, date: IsoDate, measure: Measure, figure: Figure): void {
    const part = this.#reading.options.addUp ? this.#partOf(figure.table, figure.row) : "";
    if (part === undefined) return;
    this.#screen(hospital, date, measure, figure);
    const day = this.#day(hospital, part ? date + PART + part : date);
    const earlier = day[measure];
    if (!earlier || earlier.value === null) day[measure] = figure;
    else if (figure.value === earlier.value) this.#explainRepeat(earlier, figure);
    else if (figure.value !== null) throw conflict({ hospital, date, measure }, earlier, figure);
  }

  /** Sorted by hospital, then date. */
  async counts(): Promise<DailyCount[]> {
    this.#reading.roster.joinSpellings(this.#days);
    const counts: DailyCount[] = [];
    const add = ([hospital, days]: [string, Map<string, Day>]): void => {
      let last: DailyCount | undefined;
      for (const key of [...days.keys()].sort()) {
        const day = days.get(key);
        const date = key.slice(0, 10);
        const count = {
          date,
          hospital,
          admissions: day?.admissions?.value ?? null,
          census: day?.census?.value ?? null,
        };
        if (last?.date === date) {
          for (const measure of MEASURES) last[measure] = sum(last[measure], count[measure]);
        } else {
          last = count;
          counts.push(count);
        }
      }
    };
    const hospitals = [...this.#days].sort(([a], [b]) => byText(a, b));
    await inTurns(hospitals, add, this.#size / hospitals.length / 4);
    return counts;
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

  /** `undefined` for a row that is already the sum of the others. */
  #partOf(table: Table, row: Row): string | undefined {
    const readers =
      this.#partLabels.get(table) ?? this.#reading.options.addUp?.map((name) => labelIn(table, name)) ?? [];
    this.#partLabels.set(table, readers);
    const labels = readers.map((read) => read(row));
    if (!labels.some(isTotal)) return labels.join(PART);
    this.#reading.warn(
      "parts",
      `${table.place()}: the rows for ${quoted(labels.join(", "))} were left out of the sums`,
    );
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
