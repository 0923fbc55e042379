import type { ListedHospital, ListedUnit } from "@surgeplan/domain";
import { isNumber } from "../cells/number-forms.ts";
import { NumberReader } from "../cells/numbers.ts";
import { isMissing, keyOf, wordsOf } from "../cells/words.ts";
import type { ReadOptions, Role } from "../options.ts";
import type { InputFile, Row } from "../source/sheet.ts";
import { findTable, requireHospital, warnOfUnused } from "../table/find-table.ts";
import { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import { fit } from "../table/vocabulary.ts";
import type { ReadResult } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";
import { HospitalBook } from "./hospital-book.ts";
import { LEVEL_WORDS, NO, STAFFED, UNIT_VOCABULARY, YES } from "./unit-columns.ts";

export interface UnitList extends ReadResult {
  /** In the file's order, which is the order in which they open where that matters. */
  units: ListedUnit[];
  hospitals: ListedHospital[];
}

const WHOLE: Role[] = ["beds", "level", "setupDays", "teardownDays"];
const COSTS: Role[] = ["bedDayCost", "unitDayCost", "conversionCost"];

function amountIn(table: Table, numbers: NumberReader, row: Row, role: Role): number {
  const column = table.at[role];
  const value = numbers.read(table, row, column);
  if (value === null && role === "beds") throw table.fault(row, column, "the number of beds is missing");
  if (value === null && /^(#|nan$)/i.test(String(table.cell(row, role)))) {
    throw table.fault(row, column, `${quoted(table.cell(row, role))} is a failed calculation`);
  }
  if (value === null && column !== undefined) {
    table.reading.warn(
      "blank",
      `${table.place(row)}: ${quoted(table.names[column] ?? "")} is missing, and was taken as 0`,
    );
  }
  if (value !== null && value < 0) throw table.fault(row, column, `${value} is negative`);
  if (value !== null && value % 1 !== 0 && WHOLE.includes(role))
    throw table.fault(row, column, `${value} is not a whole number`);
  return value ?? 0;
}

function levelIn(table: Table, numbers: NumberReader, row: Row): number {
  const cell = table.cell(row, "level");
  const numbered = /^(?:surge |level |tier |phase |stage |niveau |stufe |l)+(\d)$/.exec(wordsOf(cell))?.[1];
  const named = LEVEL_WORDS.findIndex((words) => words.has(keyOf(cell)));
  return numbered ? Number(numbered) : named >= 0 ? named : amountIn(table, numbers, row, "level");
}

/** Unless the list says, baseline units are open and surge units are not. */
function isOpen(table: Table, row: Row, level: number): boolean {
  const cell = table.cell(row, "open");
  const key = isNumber(cell) ? String(Number(String(cell).replace(",", "."))) : keyOf(cell);
  if (YES.has(key) || /^[✓✔☑]/.test(String(cell))) return true;
  if (NO.has(key)) return false;
  if (!isMissing(cell)) throw table.fault(row, table.at.open, `${quoted(cell)} is neither yes nor no`);
  if (table.at.open !== undefined) {
    table.reading.warn(
      "open",
      `${table.place(row)}: it does not say if the unit is open, so it was taken as ${level ? "closed" : "open"}`,
    );
  }
  return level === 0;
}

function unitIn(table: Table, numbers: NumberReader, row: Row, hospital: string): ListedUnit {
  const amount = (role: Role): number => amountIn(table, numbers, row, role);
  const unit = table.text(row, "unit");
  if (unit === "") throw table.fault(row, table.at.unit, "the unit's name is missing");
  const level = levelIn(table, numbers, row);
  return {
    hospital,
    unit,
    beds: amount("beds"),
    level,
    open: isOpen(table, row, level),
    setupDays: amount("setupDays"),
    teardownDays: amount("teardownDays"),
    bedDayCost: amount("bedDayCost"),
    unitDayCost: amount("unitDayCost"),
    conversionCost: amount("conversionCost"),
  };
}

function isNote(table: Table, row: Row): boolean {
  const namesUnit =
    /^[^([]/.test(String(table.cell(row, "unit"))) && row.cells.filter((cell) => cell !== "").length > 1;
  return (
    !isNumber(table.cell(row, "beds")) &&
    (!namesUnit || (table.cell(row, "hospital") === "" && !row.cells.some(isNumber)))
  );
}

function warnOfStaffedBeds(table: Table): void {
  const read = table.names[table.at.beds ?? -1] ?? "";
  const [, term] = UNIT_VOCABULARY.find(([role]) => role === "beds") ?? [];
  const rivals = table
    .unused()
    .map((column) => table.names[column] ?? "")
    .filter((name) => term && (fit(term, name) > 0 || /licen[sc]ed/i.test(name)));
  if (rivals.length === 0 || !STAFFED.test(wordsOf(read))) return;
  const others = listed(rivals.map(quoted));
  table.reading.warn("staffed", `${table.place()}: the staffed beds in ${quoted(read)} were used, and not ${others}`);
}

export async function readUnitList(file: InputFile, options: ReadOptions = {}): Promise<UnitList> {
  const reading = await Reading.of(file, options);
  const table = await findTable(reading, UNIT_VOCABULARY, ["unit", "beds"]);
  requireHospital(table);
  const numbers = new NumberReader(reading, "amounts", () =>
    table.cellsIn([...WHOLE, ...COSTS].map((role) => table.at[role])),
  );
  const labels = new RowLabels(table);
  const book = new HospitalBook(table);
  const byHospital = new Map<string, Map<string, { unit: ListedUnit; row: Row }>>();

  await eachRow(table, (row) => {
    if (labels.isTotal(row)) return skip(table, row, "a total");
    if (isNote(table, row)) return skip(table, row, "a row with no figures");
    const hospital = labels.requireHospital(row);
    if (!reading.roster.enrol(table, row, hospital)) return;
    book.record(hospital, row);
    const unit = unitIn(table, numbers, row, hospital);
    const own = byHospital.get(hospital) ?? new Map();
    const earlier = own.get(unit.unit);
    byHospital.set(hospital, earlier ? own : own.set(unit.unit, { unit, row }));
    if (!earlier) return;
    const twice = `the unit ${quoted(unit.unit)} of ${quoted(hospital)} is also in row ${earlier.row.number}`;
    if (JSON.stringify(earlier.unit) !== JSON.stringify(unit))
      throw table.fault(row, undefined, `${twice}, with other values`);
    reading.warn("repeat", `${table.place(row)}: ${twice}, and was counted once`);
  });
  reading.roster.checkChoice();
  reading.roster.joinSpellings(byHospital);
  if (byHospital.size === 0) throw reading.emptiness("units");
  warnOfStaffedBeds(table);
  warnOfUnused(table);

  const units = [...byHospital]
    .flatMap(([hospital, own]) => [...own.values()].map(({ unit, row }) => ({ unit: { ...unit, hospital }, row })))
    .sort((a, b) => a.row.number - b.row.number)
    .map(({ unit }) => unit);
  return {
    units,
    hospitals: book.hospitals().filter(({ id }) => byHospital.has(id)),
    ...reading.finish("long", [table]),
  };
}
