import { describeFaults, type StayTable, stayTableSchema } from "@surgeplan/domain";
import { isAmount } from "../cells/number-forms.ts";
import { NumberReader } from "../cells/numbers.ts";
import type { ReadOptions } from "../options.ts";
import { OpenQuestion } from "../question.ts";
import type { InputFile } from "../source/sheet.ts";
import { findTable } from "../table/find-table.ts";
import { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import { HOSPITAL, names, type Vocabulary } from "../table/vocabulary.ts";
import type { ReadResult } from "../understanding.ts";
import { quoted } from "../wording.ts";

export interface StayTables extends ReadResult {
  tables: StayTable[];
}

export const STAY_TABLE_VOCABULARY: Vocabulary = [
  [
    "day",
    {
      names: names(
        "day, days, days after admission, days since admission",
        "length of stay, los, nights, stay length, stay days, jours, tage, verweildauer",
      ),
    },
  ],
  ["hospital", HOSPITAL],
  [
    "inBed",
    {
      names: names("in bed, share in bed, still in bed, stay, survival"),
      mentions: /still|remaining|in (a )?bed|in hospital/,
    },
  ],
  ["leaving", { names: names("leaving, discharged, discharges, stays, frequency"), mentions: /leaving|discharged/ }],
  [
    "value",
    { names: names("share, probability, proportion, fraction, percent, percentage, value, patients, count, n") },
  ],
];
export const LONGEST_STAY = 365;

type ByDay = Map<number, number>;

/** A table for every hospital is under "". */
async function figuresByHospital(table: Table, column: number): Promise<Map<string, ByDay>> {
  const numbers = new NumberReader(table.reading, "amounts", () => table.cellsIn([column]));
  const labels = new RowLabels(table);
  const byHospital = new Map<string, ByDay>();
  await eachRow(table, (row) => {
    const hasDay = /\d/.test(String(table.cell(row, "day")));
    if (!hasDay && labels.isTotal(row)) return skip(table, row, "a total");
    if (!isAmount(table.cell(row, "day")) && !isAmount(row.cells[column] ?? ""))
      return skip(table, row, "a row with no figures");
    const [day, value] = [numbers.read(table, row, table.at.day), numbers.read(table, row, column)];
    if (day === null || !Number.isInteger(day) || day < 0 || day > LONGEST_STAY) {
      throw table.fault(row, table.at.day, `expected a whole number of days from 0 to ${LONGEST_STAY}`);
    }
    if (value === null || value < 0) throw table.fault(row, column, "expected a share or a number of patients");
    const hospital = labels.hospital(row) || (table.reading.options.hospital ?? "");
    if (hospital && !table.reading.roster.enrol(table, row, hospital)) return;
    const own: ByDay = byHospital.get(hospital) ?? new Map();
    if ((own.get(day) ?? value) !== value) throw table.fault(row, column, `day ${day} has another value above`);
    byHospital.set(hospital, own.set(day, value));
  });
  return byHospital;
}

function everyDay(byDay: ByDay): (number | undefined)[] {
  return Array.from({ length: Math.max(...byDay.keys()) + 1 }, (_, day) => byDay.get(day));
}

function total(values: Iterable<number | undefined>): number {
  return [...values].reduce((sum: number, value) => sum + (value ?? 0), 0);
}

/** Shares still in a bed start near the whole and fall. Shares leaving add up to the whole. */
function kindOf(table: Table, column: number, figures: ByDay[]): "inBed" | "leaving" {
  if (table.at.inBed !== undefined) return "inBed";
  if (table.at.leaving !== undefined) return "leaving";
  const addsUp = (byDay: ByDay): boolean =>
    [1, 100].some((whole) => Math.abs(total(byDay.values()) / whole - 1) < 0.02);
  const falls = (byDay: ByDay): boolean => {
    const values = everyDay(byDay).filter((value) => value !== undefined);
    return (
      values.every((value, at) => value <= (values[at - 1] ?? value)) && ((values[0] ?? 0) <= 1 || values[0] === 100)
    );
  };
  if (figures.every(addsUp) && !figures.every((byDay) => byDay.size === 1)) return "leaving";
  if (figures.every(falls)) return "inBed";
  const name = table.names[column] ?? "";
  throw new OpenQuestion(table.place(), {
    about: "columns",
    text: `what does ${quoted(name)} count?`,
    choices: [
      { label: "Patients whose stay lasted that many days", answer: { columns: { leaving: name } } },
      { label: "Patients still in a bed after that many days", answer: { columns: { inBed: name } } },
    ],
  });
}

function fromLeaving(byDay: ByDay): number[] {
  const values = everyDay(byDay);
  return values.slice(0, -1).map((_, day) => total(values.slice(day + 1)) / total(values));
}

function fromInBed(table: Table, column: number, byDay: ByDay): number[] {
  const most = Math.max(...byDay.values());
  const isPercent = /%|percent/i.test(table.names[column] ?? "") || (!byDay.has(0) && most <= 100);
  const whole = most <= 1 ? 1 : isPercent ? 100 : most;
  if (!byDay.has(0))
    table.reading.warn("day 0", `${table.place()}: everyone was taken to be in a bed on day 0, the day of admission`);
  return everyDay(byDay).map((value, day) => {
    if (value === undefined && day > 0) throw table.fault(undefined, table.at.day, `day ${day} is missing`);
    return (value ?? whole) / whole;
  });
}

/** Reads the share of patients still in a bed, or the lengths of their stays, by day. */
export async function readStayTables(file: InputFile, options: ReadOptions = {}): Promise<StayTables> {
  const reading = await Reading.of(file, options);
  const table = await findTable(reading, STAY_TABLE_VOCABULARY, ["day"]);
  if (options.columns?.leaving) delete table.at.inBed;
  const column = table.at.inBed ?? table.at.leaving ?? table.at.value;
  if (column === undefined) throw table.askForColumn("inBed");
  const byHospital = await figuresByHospital(table, column);
  reading.roster.checkChoice();
  reading.roster.joinSpellings(byHospital);
  if (byHospital.size === 0) throw reading.emptiness("days");
  const kind = kindOf(table, column, [...byHospital.values()]);
  const tables = [...byHospital].map(([id, byDay]) => {
    const hospital = id || null;
    const shares = kind === "leaving" ? fromLeaving(byDay) : fromInBed(table, column, byDay);
    const checked = stayTableSchema.safeParse({ hospital, stay: shares.map((share) => Number(share.toFixed(10))) });
    if (checked.success) return checked.data;
    throw table.fault(
      undefined,
      column,
      `${hospital === null ? "" : `for ${quoted(hospital)}, `}${describeFaults(checked.error)}`,
    );
  });
  return { tables, ...reading.finish("long", [table]) };
}
