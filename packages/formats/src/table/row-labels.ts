import { isNumber } from "../cells/number-forms.ts";
import { isTotal, nameIn, totalledIn, wordsOf } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { quoted } from "../wording.ts";
import { type Carry, carryDown, NO_CARRY } from "./carry-down.ts";
import type { Table } from "./table.ts";

function remembered<Result>(work: (cell: Cell) => Result): (cell: Cell) => Result {
  const results = new Map<Cell, Result>();
  return (cell) => {
    const result = results.get(cell) ?? work(cell);
    results.set(cell, result);
    return result;
  };
}

/** Whose a row is: a hospital's, or the total of several. */
export class RowLabels {
  readonly #table: Table;
  readonly #carry: Carry;
  readonly #isTotal = remembered(isTotal);
  readonly #totalled = remembered((cell) => totalledIn(cell) ?? "");
  #labels: Set<string> | undefined;

  constructor(table: Table) {
    this.#table = table;
    // Beside a name, a blank code marks a region or a total rather than the hospital above.
    const blankIsOwn =
      table.at.hospitalName !== undefined && table.at.date === undefined && table.at.unit === undefined;
    this.#carry = blankIsOwn ? NO_CARRY : carryDown(table, "hospital");
  }

  /** Empty if the row names none. */
  hospital(row: Row): string {
    if (this.#table.at.hospital === undefined) return "";
    const name = this.#table.text(this.#carry(row), "hospital");
    return /^[-–—]+$/.test(name) ? "" : name;
  }

  /** The row's hospital, or else the one that the person named for the whole file. */
  requireHospital(row: Row): string {
    const table = this.#table;
    const name = table.at.hospital === undefined ? nameIn(table.reading.options.hospital) : this.hospital(row);
    if (name === "") throw table.fault(row, table.at.hospital, "the hospital is missing");
    return name;
  }

  isTotal(row: Row): boolean {
    const labelled = this.#carry(row);
    return this.#saysTotal(row) || (labelled !== row && this.#saysTotal(labelled));
  }

  #saysTotal(row: Row): boolean {
    const table = this.#table;
    const { date, unit } = table.at;
    const hospital = table.cell(row, "hospital");
    const key = row.cells[date ?? unit ?? -1] ?? "";
    if (this.#isTotal(key) || (date !== undefined && this.#totalled(key))) return true;
    // Beside a date, these are likelier to be a hospital's code.
    if (key !== "" && /^(SUM|MIN|MAX|AVG)$/.test(String(hospital))) return false;
    if (this.#isTotal(hospital)) return this.#allLabels().size > 1 && !table.reading.roster.isChosen(String(hospital));
    const keyIsBlank = key === "" && (date ?? unit) !== undefined;
    const totalled = this.#totalled(hospital);
    if (totalled && (keyIsBlank || this.#allLabels().has(totalled))) return true;
    if (totalled)
      table.reading.warn("total", `${table.place()}: ${quoted(hospital)} was read as a hospital, not a total`);
    if (hospital !== "" && !keyIsBlank) return false;
    const labels = row.cells.filter((cell) => cell !== "" && !isNumber(cell));
    const isBareLastRow = labels.length === 0 && keyIsBlank && hospital === "" && row === table.block.body.at(-1);
    return isBareLastRow || labels.some((label) => this.#isTotal(label));
  }

  #allLabels(): Set<string> {
    this.#labels ??= new Set(
      [...new Set(this.#table.cellsIn([this.#table.at.hospital]))].flatMap((cell) => (cell ? wordsOf(cell) : [])),
    );
    return this.#labels;
  }
}
