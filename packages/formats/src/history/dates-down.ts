import { dateForm, isWrittenDate } from "../cells/date-forms.ts";
import { isNumber } from "../cells/number-forms.ts";
import { keyOf } from "../cells/words.ts";
import { BED_KINDS, MEASURES } from "../options.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { type Block, filled } from "../table/header.ts";
import type { Reading } from "../table/reading.ts";
import { Table } from "../table/table.ts";
import {
  ADMISSIONS,
  CENSUS,
  DATE,
  HOSPITAL,
  HOSPITAL_NAME,
  MEASURE,
  VALUE,
  type Vocabulary,
} from "../table/vocabulary.ts";
import { quoted } from "../wording.ts";
import { checkMeasureColumns } from "./column-checks.ts";
import { ACROSS } from "./hospitals-across.ts";
import { askForMeasure, measureIn, measureOfTable, measuresByLabel } from "./measures.ts";
import { bedKindIn } from "./open-beds.ts";
import type { BedColumn, TablePlan } from "./table-plan.ts";

const KEYS: Vocabulary = [
  ["date", DATE],
  ["hospital", HOSPITAL],
  ["hospitalName", HOSPITAL_NAME],
];
const COUNTS: Vocabulary = [...KEYS, ["admissions", ADMISSIONS], ["census", CENSUS]];
const LABELLED: Vocabulary = [...KEYS, ["measure", MEASURE], ["value", VALUE]];
export const HISTORY_VOCABULARY: Vocabulary = [...COUNTS, ["measure", MEASURE], ["value", VALUE]];

const DATE_PARTS = [
  /^(year|yr|annee|jahr|ano|anno|jaar)$/,
  /^(month|mois|monat|mes|mese|maand)$/,
  /^(day|jour|tag|dia|giorno|dag)$/,
];

/** Adds a date column made from columns for the year, month and day. */
function withJoinedDate(block: Block): Block {
  const keys = block.header.cells.map(keyOf);
  const parts = DATE_PARTS.map((part) => keys.findIndex((key) => part.test(key)));
  if (parts.includes(-1) || block.body[0]?.cells.some(isWrittenDate)) return block;
  const prefixed = (row: Row, cell: Cell): Row => ({ number: row.number, cells: [cell, ...row.cells] });
  const body = block.body.map((row) =>
    prefixed(
      row,
      parts
        .map((at) => row.cells[at] ?? "")
        .join("-")
        .replace(/-+$/, ""),
    ),
  );
  return { ...block, header: prefixed(block.header, "date"), body };
}

function numberColumns(table: Table): number[] {
  return table.unused().filter((column) => table.samples(column).some(isNumber));
}

function withDateByContent(table: Table): Table {
  const [only, ...others] = table
    .unused()
    .filter((column) => table.samples(column).filter(isWrittenDate).length * 2 > table.samples(column).length);
  const unnamed = table.at.date === undefined && table.reading.options.columns?.date === undefined;
  if (unnamed && only !== undefined && others.length === 0 && !DATE.never?.test(keyOf(table.names[only] ?? "")))
    table.at.date = only;
  return table;
}

export function hasMeasureColumn({ at }: Table): boolean {
  return at.admissions !== undefined || at.census !== undefined;
}

/** With only its date and hospital matched, for a form whose other columns are known by name. */
export function keyedTable({ reading, block }: Table): Table {
  return withDateByContent(
    new Table(reading, block, [...KEYS, ["admissions", { names: [] }], ["census", { names: [] }]]),
  );
}

/** With a column for each measure if there is one; else with one column of values, if there is that. */
export function longTable(reading: Reading, found: Block): Table {
  const block = withJoinedDate(found);
  const counts = withDateByContent(new Table(reading, block, COUNTS));
  if (hasMeasureColumn(counts)) return counts;
  const labelled = withDateByContent(new Table(reading, block, LABELLED));
  if (labelled.at.value === undefined || (labelled.at.hospital === undefined && numberColumns(labelled).length > 0))
    return counts;
  const named =
    labelled.at.measure ?? labelled.unused().find((column) => labelled.samples(column).some((cell) => measureIn(cell)));
  if (named !== undefined) labelled.at.measure = named;
  return labelled;
}

function figuresOf(table: Table, alone: boolean): Pick<TablePlan, "figures" | "measuresByLabel" | "beds"> {
  const { at } = table;
  if (at.value !== undefined) {
    if (at.measure !== undefined) return { figures: [{ column: at.value }], measuresByLabel: measuresByLabel(table) };
    const measure = measureOfTable(table, alone);
    if (!measure) throw askForMeasure(table);
    table.measure = measure;
    return { figures: [{ column: at.value, measure }] };
  }
  const unused = numberColumns(table);
  if (!hasMeasureColumn(table)) {
    const asCensus = table
      .choicesFor("census", unused)
      .map(({ label, answer }) => ({ label: `None, but ${label} is census`, answer }));
    throw table.askForColumn("admissions", [...asCensus, ...(at.hospital === undefined ? [ACROSS] : [])]);
  }
  checkMeasureColumns(table);
  return {
    figures: MEASURES.flatMap((measure) => (at[measure] === undefined ? [] : { column: at[measure], measure })),
    beds: bedColumns(table),
  };
}

/** Only beds that are given as core and escalation, as `read` prints them: a lone "beds" may mean anything. */
function bedColumns(table: Table): BedColumn[] {
  const beds = [...table.names.entries()].flatMap(([column, name]) => {
    const kind = bedKindIn(name);
    return kind && !Object.values(table.at).includes(column) ? { column, kind } : [];
  });
  const isWhole = BED_KINDS.every((kind) => beds.filter((bed) => bed.kind === kind).length === 1);
  return isWhole && !table.reading.options.addUp ? beds : [];
}

/** A morning report has its date in the sheet's name, or only in a title, where it may be the day of printing. */
function dateOfWholeTable(table: Table): Cell {
  const { reading, block } = table;
  const date = reading.options.asOf ?? (isWrittenDate(block.sheet ?? "") ? block.sheet : null);
  if (date) return date;
  const yearless = table.names.find((name) => /\d/.test(name) && isWrittenDate(`${name} 2000`));
  if (yearless)
    throw table.fault(undefined, undefined, `the date ${quoted(yearless)} has no year. Export the dates in full`);
  const texts = [...block.titles.flatMap(filled), reading.fileName].map(String);
  const written = texts
    .flatMap((text) => text.slice(0, 500).match(/\d{1,4}[-/. ](\d\d?|\p{L}+)[-/. ]\d{1,4}|\d{8}/gu) ?? [])
    .map(dateForm);
  const dates = new Set(
    written.flatMap((form) => (typeof form === "object" ? [form["day-first"], form["month-first"]] : [form])),
  );
  throw table.askForColumn(
    "date",
    [...dates].flatMap((asOf) => (asOf ? { label: `None: it is all for ${asOf}`, answer: { asOf } } : [])),
  );
}

export function planDatesDown(table: Table, alone: boolean): TablePlan {
  table.confirm();
  const date = table.at.date === undefined ? dateOfWholeTable(table) : undefined;
  return { layout: "long", table, date, ...figuresOf(table, alone) };
}
