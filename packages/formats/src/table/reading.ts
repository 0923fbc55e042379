import { BadInput, parseInput } from "@surgeplan/domain";
import { keyOf } from "../cells/words.ts";
import { type ReadOptions, readOptionsSchema } from "../options.ts";
import { openFile } from "../source/open-file.ts";
import type { InputFile, Sheet, Source } from "../source/sheet.ts";
import type { Layout, ReadResult, TableUnderstanding } from "../understanding.ts";
import { Warnings } from "../warnings.ts";
import { listed, quoted } from "../wording.ts";
import { Roster } from "./roster.ts";

/** One attempt to read one file: what the person has settled, what the file settled, and what they should know. */
export class Reading {
  readonly fileName: string;
  readonly source: Source;
  readonly options: ReadOptions;
  readonly settled: Pick<ReadOptions, "dateOrder" | "numberStyle"> = {};
  readonly roster: Roster = new Roster(this);
  /** Messages then repeat nothing from a row. */
  holdsPatients = false;
  /** How the form that the file follows writes its dates, for when they do not show it themselves. */
  publishersDateOrder: ReadOptions["dateOrder"];
  readonly #warnings = new Warnings();

  private constructor(fileName: string, source: Source, options: ReadOptions) {
    this.fileName = fileName;
    this.source = source;
    this.options = options;
  }

  static async of(file: InputFile, given: ReadOptions, enoughRows?: number): Promise<Reading> {
    const options = parseInput(readOptionsSchema, given, "Reading options");
    return new Reading(file.name, await openFile(file, options.encoding, enoughRows), options);
  }

  warn(kind: string, message: string, most?: number): void {
    this.#warnings.add(kind, message, most);
  }

  refusal(cause: string): BadInput {
    return new BadInput(`${this.fileName}: ${cause}`);
  }

  /** For a reading that found no `things`, which may be the fault of the option `only`. */
  emptiness(things: string): BadInput {
    const asked = this.options.only?.map(({ column, value }) => `${quoted(value)} in ${quoted(column)}`);
    return this.refusal(`there are no ${things} ${asked?.length ? `with ${listed(asked)}` : "below the header"}`);
  }

  sheetNamed(name: string): Sheet {
    const { sheets } = this.source;
    const sheet =
      sheets.find((one) => one.name === name) ?? sheets.find((one) => keyOf(one.name ?? "") === keyOf(name));
    if (sheet) return sheet;
    const names = sheets.flatMap((one) => (one.name === null ? [] : quoted(one.name)));
    throw this.refusal(
      `there is no sheet ${quoted(name)}${names.length ? `. The sheets are ${listed(names, 30)}` : ""}`,
    );
  }

  /** The chosen sheet, or else every visible one. */
  sheets(): Sheet[] {
    const { sheet } = this.options;
    const { sheets } = this.source;
    const isWorkbook = sheets.some(({ name }) => name !== null);
    return sheet && isWorkbook ? [this.sheetNamed(sheet)] : sheets.filter(({ hidden }) => !hidden);
  }

  finish(layout: Layout, tables: { describe(): TableUnderstanding }[]): ReadResult {
    const hospitals = this.roster.found();
    const { asOf: _onlyForThisFile, ...lasting } = this.options;
    return {
      warnings: this.#warnings.list(this.fileName),
      understanding: {
        layout,
        encoding: this.source.text?.encoding ?? null,
        separator: this.source.text?.separator ?? null,
        sheets: this.source.sheets.flatMap(({ name }) => name ?? []),
        tables: tables.map((table) => table.describe()),
        dateOrder: this.settled.dateOrder ?? null,
        numberStyle: this.settled.numberStyle ?? null,
        hospitals,
        remember: { ...lasting, ...this.settled },
      },
    };
  }
}
