import { BadInput, daysBetween, type IsoDate } from "@surgeplan/domain";
import { OpenQuestion } from "../question.ts";
import type { Cell, Row } from "../source/sheet.ts";
import type { Reading } from "../table/reading.ts";
import type { Table } from "../table/table.ts";
import { quoted } from "../wording.ts";
import { type DateOrder, type DateReadings, dateForm, realDate } from "./date-forms.ts";

const ORDERS: DateOrder[] = ["day-first", "month-first", "year-first"];
const LONG_DATE = { dateStyle: "long", timeZone: "UTC" } as const;
/** What midnight east of Greenwich looks like once a database has put it in UTC. */
const MAY_BE_MIDNIGHT = /[T ](1[3-9]|2[0-3]):[03]0(:00(\.0+)?)? ?(Z|UTC|\+00:?00)$/;

function spanOf(dates: (IsoDate | undefined)[]): number {
  const sorted = dates.filter((date) => date !== undefined).sort();
  return daysBetween(sorted[0] ?? "", sorted.at(-1) ?? "");
}

/**
 * A spreadsheet set to another country turns 05/01 into May 1 and leaves 13/01 as text. What gives it away is
 * that the dates lie much closer together when the converted ones are swapped back.
 */
function isHalfConverted(fixed: IsoDate[], asText: IsoDate[]): boolean {
  const dayOf = (date: IsoDate): number => Number(date.slice(8));
  if (fixed.length === 0 || fixed.some((date) => dayOf(date) > 12) || asText.some((date) => dayOf(date) <= 12)) {
    return false;
  }
  const swapped = fixed.map((date) => realDate(date.slice(0, 4), date.slice(8), date.slice(5, 7)));
  return spanOf([...swapped, ...asText]) < spanOf([...fixed, ...asText]);
}

/** Reads the dates of one file. Day against month is settled once, from all of them. */
export class DateReader {
  readonly #reading: Reading;
  readonly #everyCell: () => Iterable<Cell | undefined>;
  readonly #known = new Map<Cell, IsoDate | undefined>();
  #order: DateOrder | undefined;
  #hasWarnedOfUtc = false;

  constructor(reading: Reading, everyCell: () => Iterable<Cell | undefined>) {
    this.#reading = reading;
    this.#everyCell = everyCell;
  }

  /** `undefined` if the cell is not a date at all. */
  find(table: Table, row: Row, column: number | undefined): IsoDate | undefined {
    const cell = row.cells[column ?? -1] ?? "";
    if (this.#known.has(cell)) return this.#known.get(cell);
    const form = dateForm(
      typeof cell === "number" && cell < 1e5 ? cell + (this.#reading.source.serialShift ?? 0) : cell,
    );
    const date = typeof form === "object" ? this.#inOrder(form, cell, table.place(row)) : form;
    this.#known.set(cell, date);
    if (date && !this.#reading.holdsPatients && MAY_BE_MIDNIGHT.test(String(cell)))
      this.#warnOfUtc(table.place(row), cell);
    return date;
  }

  read(table: Table, row: Row, column: number | undefined): IsoDate {
    const date = this.find(table, row, column);
    if (date) return date;
    const cell = row.cells[column ?? -1] ?? "";
    const weekly = /^(\d{4}[-/ ]?)?(w|wk|kw|s|week|semaine) ?\d\d?\b/i.test(String(cell));
    const cause = weekly
      ? "is a week, and weekly figures are not daily ones"
      : "is not a real date with a day, month and year";
    throw table.fault(row, column, cell === "" ? "the date is missing" : `${this.#shown(cell)} ${cause}`);
  }

  #warnOfUtc(place: string, cell: Cell): void {
    if (this.#hasWarnedOfUtc) return;
    this.#hasWarnedOfUtc = true;
    const doubt = "If that is midnight in the hospital's time zone, the dates are a day early: export local dates";
    this.#reading.warn("utc", `${place}: ${quoted(cell)} is in UTC, and its date was read as written. ${doubt}`);
  }

  #shown(cell: Cell): string {
    return this.#reading.holdsPatients ? "the cell" : quoted(cell);
  }

  #inOrder(readings: DateReadings, cell: Cell, place: string): IsoDate {
    this.#order ??= this.#settle(place);
    const date = readings[this.#order];
    if (date) return date;
    throw new BadInput(`${place}: ${this.#shown(cell)} cannot be read ${this.#order}, as the file's other dates are`);
  }

  #settle(place: string): DateOrder {
    const forms = [...new Set(this.#everyCell())].map((cell) => ({ cell: cell ?? "", form: dateForm(cell) }));
    const open = forms.flatMap(({ cell, form }) => (typeof form === "object" ? [{ cell, form }] : []));
    const under = (order: DateOrder): IsoDate[] => open.flatMap(({ form }) => form[order] ?? []);
    const mostRead = Math.max(...ORDERS.map((order) => under(order).length));
    const possible = ORDERS.filter((order) => under(order).length === mostRead);
    // 15/01/21 could be in 2015, but few write so: that is considered only where it fits the column as well or better.
    const usualSpan = Math.min(...possible.filter((order) => order !== "year-first").map((o) => spanOf(under(o))));
    const lead = usualSpan - spanOf(under("year-first"));
    const yearFirstFits = lead > 0 || (lead === 0 && String(open[0]?.cell).includes("-"));
    const orders = possible.filter((order) => order !== "year-first" || yearFirstFits);

    const [first = "day-first"] = orders;
    const given = this.#reading.options.dateOrder ?? orders.find((one) => one === this.#reading.publishersDateOrder);
    const order = given ?? first;
    const doubtful = open.find(({ form }) => orders.some((other) => form[other] !== form[first]));
    if (doubtful && !given) throw this.#question(place, doubtful.cell, doubtful.form, orders);

    const fixed = forms.flatMap(({ form }) => (typeof form === "string" ? [form] : []));
    if (isHalfConverted(fixed, under(order))) {
      throw new BadInput(
        `${place}: some dates are text, and a spreadsheet seems to have swapped day and month in the others. ` +
          "Use the original export, not a copy that was opened and saved",
      );
    }
    // 01/01/2026 alone says nothing about tomorrow's file.
    if (orders.length === 1 || this.#reading.options.dateOrder) this.#reading.settled.dateOrder = order;
    return order;
  }

  #question(place: string, cell: Cell, readings: DateReadings, orders: DateOrder[]): OpenQuestion {
    return new OpenQuestion(place, {
      about: "dateOrder",
      text: `the date ${quoted(cell)} is ambiguous, and no other date shows whether the day or the month comes first. Which is it?`,
      choices: orders.map((dateOrder) => ({
        label: `${new Date(readings[dateOrder] ?? 0).toLocaleDateString("en-GB", LONG_DATE)} (${dateOrder})`,
        answer: { dateOrder },
      })),
    });
  }
}
