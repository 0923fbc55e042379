import { BadInput } from "@surgeplan/domain";
import { isMissing, keyOf, nameIn, wordsOf } from "../cells/words.ts";
import type { Measure, ReadOptions, Role } from "../options.ts";
import { type Choice, OpenQuestion } from "../question.ts";
import { columnIndex, letterOf } from "../source/column-letters.ts";
import { type Cell, type Row, UNCALCULATED } from "../source/sheet.ts";
import type { TableUnderstanding } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";
import { type Block, columnNames, ROWS_SEARCHED } from "./header.ts";
import type { Reading } from "./reading.ts";
import { FIT, fit, type Term, type Vocabulary } from "./vocabulary.ts";

const RECALCULATE = `this is ${UNCALCULATED}. Open the workbook in a spreadsheet program, recalculate it and save it`;
const SAMPLES = 3;
const ROWS_SAMPLED = 10 * ROWS_SEARCHED;

function spoken(role: Role): string {
  return role.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** Counted from the column's first value, which may come late: a measure is often added to a file years on. */
function samplesOf(rows: Row[], column: number): Cell[] {
  const found = new Set<Cell>();
  const missing = new Set<Cell>([""]);
  let left = ROWS_SAMPLED;
  for (const { cells } of rows) {
    const cell = cells[column] ?? "";
    if (!found.has(cell) && !missing.has(cell)) (isMissing(cell) ? missing : found).add(cell);
    if (found.size > SAMPLES || (found.size > 0 && --left === 0)) break;
  }
  return [...found];
}

/** A header, the rows below it, and what each column means. */
export class Table {
  readonly reading: Reading;
  readonly block: Block;
  readonly names: string[];
  /** The column of each role that has one. */
  readonly at: Partial<Record<Role, number>> = {};
  measure: Measure | null = null;
  /** The columns that a role can take. */
  readonly #candidates: number[];
  readonly #samples = new Map<number, Cell[]>();
  readonly #doubts: (() => void)[] = [];
  readonly #roles: Role[];

  /** Never throws, since the sheet may turn out not to be wanted. `confirm` raises what was left in doubt. */
  constructor(reading: Reading, block: Block, vocabulary: Vocabulary, reserved: ReadonlySet<number> = new Set()) {
    this.reading = reading;
    this.block = block;
    this.names = columnNames(block);
    this.#candidates = [...this.names.keys()].filter((column) => !reserved.has(column));
    this.#roles = vocabulary.map(([role]) => role);
    const chosen = reading.options.columns ?? {};
    for (const [role] of vocabulary) this.#take(role, chosen[role]);
    for (const [role, term] of vocabulary) if (chosen[role] === undefined) this.#match(role, term);
  }

  /** Call once the table is known to be wanted. */
  confirm(...required: Role[]): this {
    for (const raise of this.#doubts.splice(0)) raise();
    const absent = required.find((role) => this.at[role] === undefined);
    if (absent) throw this.askForColumn(absent);
    return this;
  }

  cell(row: Row, role: Role): Cell {
    return row.cells[this.at[role] ?? -1] ?? "";
  }

  text(row: Row, role: Role): string {
    if (this.cell(row, role) === UNCALCULATED) throw this.fault(row, this.at[role], RECALCULATE);
    return this.reading.roster.text(this, row, this.cell(row, role));
  }

  *cellsIn(columns: (number | undefined)[]): Generator<Cell | undefined> {
    const present = columns.filter((column) => column !== undefined);
    for (const row of this.block.body) for (const column of present) yield row.cells[column];
  }

  /** The first few distinct values. */
  samples(column: number): Cell[] {
    const samples = this.#samples.get(column) ?? samplesOf(this.block.body, column);
    this.#samples.set(column, samples);
    return [...samples];
  }

  /** The columns that hold something and have no role. */
  unused(): number[] {
    return this.#free().filter((column) => this.samples(column).length > 0);
  }

  /** By name, or else by letter or number. */
  columnCalled(name: string): number | undefined {
    const key = keyOf(name);
    const found = [
      this.names.indexOf(nameIn(name)),
      key === "" ? -1 : this.names.findIndex((other) => keyOf(other) === key),
      /^[A-Z]{1,2}$/.test(name) ? columnIndex(name) : Number(name) - 1,
    ];
    return found.find((column) => this.names[column] !== undefined);
  }

  requireColumn(name: string): number {
    const column = this.columnCalled(name);
    if (column !== undefined) return column;
    throw this.fault(undefined, undefined, `there is no column ${quoted(name)}. ${this.#whatThereIs()}`);
  }

  place(row: Row = this.block.header): string {
    const sheet = this.block.sheet === null ? "" : `, sheet ${quoted(this.block.sheet)}`;
    return `${this.reading.fileName}${sheet}${row.number ? `, row ${row.number}` : ""}`;
  }

  fault(row: Row | undefined, column: number | undefined, cause: string): BadInput {
    const name = this.names[column ?? -1];
    const realCause = row?.cells[column ?? -1] === UNCALCULATED ? RECALCULATE : cause;
    return new BadInput(`${this.place(row)}${name ? `, column ${quoted(name)}` : ""}: ${realCause}`);
  }

  askForColumn(role: Role, otherChoices: Choice[] = []): OpenQuestion {
    const text = `no column was recognised as ${quoted(spoken(role))}. ${this.#whatThereIs()}. Which is it?`;
    return this.#ask(text, [...this.choicesFor(role, this.unused()), ...otherChoices]);
  }

  choicesFor(role: Role, columns: number[]): Choice[] {
    return columns.map((column) => {
      const name = this.names[column] ?? "";
      const answer: ReadOptions = { columns: { [role]: name } };
      if (this.reading.holdsPatients) return { label: quoted(name), answer };
      return { label: `${quoted(name)} (${this.samples(column).slice(0, SAMPLES).join(", ")})`, answer };
    });
  }

  describe(): TableUnderstanding {
    const mapping: TableUnderstanding["mapping"] = {};
    for (const role of this.#roles) if (this.at[role] !== undefined) mapping[role] = this.names[this.at[role]];
    // Published tables start with their totals, which would make a column of hospitals' names look like the wrong one.
    const { body } = this.block;
    const start =
      this.at.hospitalName === undefined ? 0 : body.findIndex((row) => !isMissing(this.cell(row, "hospital")));
    const rows = start > 0 ? body.slice(start) : body;
    const columns = this.#candidates.map((column) => ({
      name: this.names[column] ?? "",
      letter: letterOf(column),
      samples: samplesOf(rows, column).slice(0, SAMPLES).map(nameIn),
    }));
    return { sheet: this.block.sheet, headerRow: this.block.header.number, columns, mapping, measure: this.measure };
  }

  #whatThereIs(): string {
    return `The columns are ${listed(
      this.#candidates.map((column) => quoted(this.names[column] ?? "")),
      12,
    )}`;
  }

  #ask(text: string, choices: Choice[]): OpenQuestion {
    return new OpenQuestion(this.place(), { about: "columns", text, choices });
  }

  #free(): number[] {
    const taken = new Set(Object.values(this.at));
    return this.#candidates.filter((column) => !taken.has(column));
  }

  #take(role: Role, name: string | null | undefined): void {
    if (!name) return;
    const column = this.columnCalled(name);
    if (column !== undefined && this.#free().includes(column)) {
      this.at[role] = column;
      return;
    }
    this.#doubts.push(() => {
      const cause = column === undefined ? "is not there" : "has another meaning already";
      const text = `the column ${quoted(name)}, chosen for ${spoken(role)}, ${cause}. ${this.#whatThereIs()}`;
      throw this.#ask(text, this.choicesFor(role, this.unused()));
    });
  }

  #fitOf(term: Term, column: number): number {
    const byName = fit(term, this.block.header.cells[column] ?? "");
    if (byName === 0 || !term.holds) return byName;
    const samples = this.samples(column);
    if (samples.some(term.holds) || samples.includes(UNCALCULATED)) {
      return term.prefers?.test(wordsOf(this.names[column] ?? "")) ? FIT.best + byName : byName;
    }
    if (samples.length === 0 && byName >= FIT.named) return byName;
    if (term.mayHoldAnything) return byName === FIT.mentioned ? 0 : byName;
    return byName >= FIT.named ? FIT.wrongContent : 0;
  }

  #match(role: Role, term: Term): void {
    const fits = this.#free().map((column) => ({ column, fit: this.#fitOf(term, column) }));
    const best = Math.max(0, ...fits.map(({ fit }) => fit));
    const rivals = fits.filter(({ fit }) => fit === best && fit > 0).map(({ column }) => column);
    const [first] = rivals;
    if (first === undefined) return;
    this.at[role] = first;
    if (term.descriptive) return;
    const quotedNames = listed(rivals.map((column) => quoted(this.names[column] ?? "")));
    this.#doubts.push(() => {
      if (rivals.length > 1) {
        throw this.#ask(
          `${quotedNames} could each be ${quoted(spoken(role))}. Which is it?`,
          this.choicesFor(role, rivals),
        );
      }
      if (best < FIT.named) this.reading.warn("guess", `${this.place()}: ${quotedNames} was taken for ${spoken(role)}`);
    });
  }
}
