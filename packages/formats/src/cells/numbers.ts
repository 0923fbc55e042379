import { OpenQuestion } from "../question.ts";
import type { Cell, Row } from "../source/sheet.ts";
import type { Reading } from "../table/reading.ts";
import type { Table } from "../table/table.ts";
import { quoted } from "../wording.ts";
import { LARGEST, type NumberReadings, type NumberStyle, numberForm } from "./number-forms.ts";
import { isMissing } from "./words.ts";

const STYLES: NumberStyle[] = ["decimal-point", "decimal-comma"];

function isAmbiguous({ "decimal-point": point, "decimal-comma": comma }: NumberReadings): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

/** Reads the numbers of one file. Only 1.234 and 1,234 are ambiguous, and they are settled from all the others. */
export class NumberReader {
  readonly #reading: Reading;
  readonly #everyCell: () => Iterable<Cell | undefined>;
  readonly #kind: "counts" | "amounts";
  #style: NumberStyle | undefined;

  constructor(reading: Reading, kind: "counts" | "amounts", everyCell: () => Iterable<Cell | undefined>) {
    this.#reading = reading;
    this.#kind = kind;
    this.#everyCell = everyCell;
  }

  /** `null` if the cell is missing. */
  read(table: Table, row: Row, column: number | undefined): number | null {
    const cell = row.cells[column ?? -1] ?? "";
    if (typeof cell === "number" && cell >= 0 && cell < LARGEST) return cell;
    if (typeof cell === "string" && /^\d{1,15}$/.test(cell)) return Number(cell);
    if (isMissing(cell)) return null;
    if (typeof cell === "number") {
      if (Math.abs(cell) < LARGEST) return cell;
      throw table.fault(row, column, `${cell} is too large`);
    }
    if (this.#kind === "amounts" && cell.endsWith("%")) return this.#percentage(table, row, column, cell);
    const form = numberForm(cell);
    if (!form) throw table.fault(row, column, `${quoted(cell)} is not a number`);
    // Adding 0 turns -0 into 0.
    if (!isAmbiguous(form)) return (form["decimal-point"] ?? form["decimal-comma"] ?? 0) + 0;
    this.#style ??= this.#settle(cell, form, table.place(row));
    return form[this.#style] ?? null;
  }

  #percentage(table: Table, row: Row, column: number | undefined, cell: string): number {
    const form = numberForm(cell.slice(0, -1).trim());
    if (!form) throw table.fault(row, column, `${quoted(cell)} is not a number`);
    return Number((Math.min(...STYLES.map((style) => form[style] ?? LARGEST)) / 100).toPrecision(12));
  }

  #settle(cell: Cell, form: NumberReadings, place: string): NumberStyle {
    const style = this.#reading.options.numberStyle ?? this.#infer(String(cell), form, place);
    this.#reading.settled.numberStyle = style;
    if (style) return style;
    throw new OpenQuestion(place, {
      about: "numberStyle",
      text: `${quoted(cell)} is ambiguous: its mark could set off thousands or decimals. Which is it?`,
      choices: STYLES.map((numberStyle) => ({
        label: (form[numberStyle] ?? 0) % 1 ? `${form[numberStyle]}, with decimals` : `${form[numberStyle]}`,
        answer: { numberStyle },
      })),
    });
  }

  #infer(text: string, example: NumberReadings, place: string): NumberStyle | undefined {
    const cells = [...new Set(this.#everyCell())];
    const forms = cells.flatMap((cell) => (typeof cell === "string" && !isMissing(cell) && numberForm(cell)) || []);
    const possible = STYLES.filter((style) => forms.every((form) => form[style] !== undefined));
    if (possible.length < 2) return possible[0];

    const separator = this.#reading.source.text?.separator;
    const hasPoint = text.includes(".");
    const marksAgree = cells.every(
      (cell) => typeof cell !== "string" || !/\d[.,]\d/.test(cell) || cell.includes(".") === hasPoint,
    );
    if (this.#kind === "amounts") return separator === "," && (hasPoint || !marksAgree) ? "decimal-point" : undefined;

    // Patients come whole, so the mark sets off thousands if the file's habits or its other counts agree.
    const thousands: NumberStyle = hasPoint ? "decimal-comma" : "decimal-point";
    const marked = forms.filter(isAmbiguous).map((form) => form[thousands] ?? 0);
    const plain = [
      ...cells.filter((cell) => typeof cell === "number"),
      ...forms.filter((form) => !isAmbiguous(form)).map((form) => form[thousands] ?? 0),
    ];
    const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
    const sizeFits = largest(marked) < 30 * largest(plain);
    const habitFits =
      separator === (hasPoint ? ";" : ",") && largest(marked) < 20_000 && marked.some((value) => value % 1000);
    if (!marksAgree || !(sizeFits || habitFits)) return undefined;
    this.#reading.warn("thousands", `${place}: ${quoted(text)} was read as ${example[thousands]}, and others like it`);
    return thousands;
  }
}
