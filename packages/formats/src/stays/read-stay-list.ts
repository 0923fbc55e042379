import { formatCount } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { isMissing, isTotal } from "../cells/words.ts";
import { coderFor } from "../hospital-codes.ts";
import type { ReadOptions } from "../options.ts";
import type { InputFile, Row } from "../source/sheet.ts";
import { findTable, requireHospital } from "../table/find-table.ts";
import { filled } from "../table/header.ts";
import { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import type { ReadResult } from "../understanding.ts";
import { quoted } from "../wording.ts";
import { type CountedStays, countStays } from "./count-stays.ts";
import { joinRows } from "./join-rows.ts";
import { isOpenEnd, reopenFalseEnds, statusCheck } from "./open-ends.ts";
import { type Placement, StayBook } from "./stay-book.ts";
import { identifiedBy, looksLikeStays, ROWS_LOOKED_AT, STAY_VOCABULARY } from "./stay-columns.ts";
import { stayTimeReader } from "./stay-times.ts";
import { DAY_MINUTES, WallClock } from "./wall-clock.ts";

export interface StayList extends ReadResult, CountedStays {}

/** A row, with the identifier that ties it to others. */
interface StayRow extends Placement {
  id: string;
}

function placementReader(table: Table, dates: DateReader, clock: WallClock): (row: Row, hospital: string) => Placement {
  const { at } = table;
  const isStillIn = statusCheck(table);
  const admitted = stayTimeReader(table, at.admitted ?? -1, dates, clock);
  const discharged = stayTimeReader(table, at.discharged ?? -1, dates, clock);
  return (row, hospital) => {
    const from = admitted(row);
    const ward = table.text(row, "unit");
    if (isOpenEnd(table.cell(row, "discharged")) || isStillIn(row)) return { hospital, ward, from, to: null };
    const to = discharged(row);
    // Within a day, one of the two may only lack its time.
    if (Math.floor(to / DAY_MINUTES) >= Math.floor(from / DAY_MINUTES))
      return { hospital, ward, from, to: Math.max(from, to) };
    throw table.fault(row, undefined, "the discharge is before the admission");
  };
}

async function rowsIn(table: Table, clock: WallClock): Promise<StayRow[]> {
  const { reading, at } = table;
  const dates = new DateReader(reading, () =>
    table.cellsIn([at.admitted, at.discharged]).filter((cell) => !isOpenEnd(cell ?? "")),
  );
  const labels = new RowLabels(table);
  const placementIn = placementReader(table, dates, clock);
  const byHospital = new Map<string, Map<string, StayRow>>();
  await eachRow(table, (row) => {
    const hasDate = [at.admitted, at.discharged].some((column) => dates.find(table, row, column));
    const isNote =
      filled(row).length === 1 ||
      filled(row).some(isTotal) ||
      !/\d/.test(`${table.cell(row, "admitted")}${table.cell(row, "discharged")}`);
    if (!hasDate && isNote) return reading.warn("note", `${table.place(row)}: skipped as a row with no dates`);
    const hospital = labels.requireHospital(row);
    if (!reading.roster.enrol(table, row, hospital)) return;
    const own = byHospital.get(hospital) ?? new Map<string, StayRow>();
    const id = isMissing(table.cell(row, "stayId")) ? "" : String(table.cell(row, "stayId"));
    // Two patients can share their dates, so a row is a repeat only if it carries the same identifier too.
    const key = id === "" ? String(row.number) : JSON.stringify(row.cells);
    if (own.has(key)) reading.warn("repeat", `${table.place(row)}: repeats an earlier row, and was counted once`);
    byHospital.set(hospital, own.set(key, { ...placementIn(row, hospital), id }));
  });
  reading.roster.checkChoice();
  reading.roster.joinSpellings(byHospital);
  const codeOf = coderFor(reading.options);
  return [...byHospital].flatMap(([hospital, own]) =>
    [...own.values()].map((row) => ({ ...row, hospital: codeOf(hospital) })),
  );
}

/** Each hospital has its own numbers, so only rows of one hospital are joined. */
function bookOf(table: Table, rows: StayRow[]): StayBook {
  const { reading, at, names } = table;
  const idColumn = names[at.stayId ?? -1] ?? "";
  const book = new StayBook(reading.options);
  let stays = 0;
  for (const own of Map.groupBy(rows, ({ id, hospital }, index) => (id ? `${hospital}\0${id}` : index)).values()) {
    for (const stay of own.length === 1 ? [own] : joinRows(own, identifiedBy(idColumn))) {
      book.add(stay);
      stays++;
    }
  }
  if (stays < rows.length) {
    const joined = `${formatCount(rows.length, "row")} became ${formatCount(stays, "stay")}`;
    reading.warn(
      "joined",
      `${table.place()}: ${joined}, since rows that follow on under one ${quoted(idColumn)} are one stay`,
    );
  }
  if (at.unit !== undefined && at.stayId === undefined) {
    const advice = "If a stay has a row for each ward, add a column that identifies the stay";
    reading.warn("unjoined", `${table.place()}: each row was counted as an admission. ${advice}`);
  }
  return book;
}

/**
 * Turns one row for each patient into daily counts and lengths of stay. Only `counts`, `stays`, `groups` and
 * `understanding.remember` are free of patients' data: the samples in `understanding.tables` must stay where they are.
 */
export async function readStayList(file: InputFile, options: ReadOptions = {}): Promise<StayList> {
  const reading = await Reading.of(file, options);
  reading.holdsPatients = true;
  const table = await findTable(reading, STAY_VOCABULARY, ["admitted", "discharged"]);
  requireHospital(table);
  if (options.wards) table.confirm("unit");
  const clock = new WallClock(reading.options);
  const rows = await rowsIn(table, clock);
  if (rows.length === 0) throw reading.emptiness("stays");
  reopenFalseEnds(table, rows);
  return { ...countStays(reading, bookOf(table, rows), clock), ...reading.finish("long", [table]) };
}

/** Lets a page hold back a file of patients' rows that was dropped where counts were expected. */
export async function isStayList(file: InputFile): Promise<boolean> {
  const reading = await Reading.of(file, {}, ROWS_LOOKED_AT);
  for (const sheet of reading.source.sheets) if (looksLikeStays(reading, sheet.name, await sheet.rows())) return true;
  return false;
}
