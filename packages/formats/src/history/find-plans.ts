import { isWrittenDate } from "../cells/date-forms.ts";
import { isTotal, keyOf } from "../cells/words.ts";
import { MEASURES } from "../options.ts";
import type { Sheet } from "../source/sheet.ts";
import { askForSheet, oneHospital } from "../table/find-table.ts";
import { findHeader } from "../table/header.ts";
import type { Reading } from "../table/reading.ts";
import type { Table } from "../table/table.ts";
import { listed } from "../wording.ts";
import { blocksWithDatesAcross, planDatesAcross, wideTable } from "./dates-across.ts";
import { HISTORY_VOCABULARY, hasMeasureColumn, keyedTable, longTable, planDatesDown } from "./dates-down.ts";
import { ACROSS, planHospitalsAcross } from "./hospitals-across.ts";
import { measureIn, measureOfTable, sheetChosenFor, warnOfInferredMeasure } from "./measures.ts";
import { isNhsnReturn, planNhsn } from "./nhsn.ts";
import { otherKindIn } from "./other-kind.ts";
import { nhsEnglandSheets, sitrepSheets } from "./published.ts";
import type { TablePlan } from "./table-plan.ts";

interface Candidate {
  table: Table;
  /** It has dates, and says what it counts. */
  recognised: boolean;
  /** May ask a question. */
  plan(): TablePlan;
}

async function candidatesIn(reading: Reading, sheet: Sheet, alone: boolean): Promise<Candidate[]> {
  const rows = await sheet.rows();
  if (rows.length === 0) return [];
  const { headerRow, asOf } = reading.options;
  const table = longTable(reading, findHeader(sheet.name, rows, HISTORY_VOCABULARY, headerRow));
  if (isNhsnReturn(table)) {
    const keyed = keyedTable(table);
    return [{ table: keyed, recognised: true, plan: () => planNhsn(keyed) }];
  }
  const other = otherKindIn(table, rows);
  // Patients' rows are refused on any sheet; a sheet of units beside the counts is only passed over.
  if (other && (alone || other.kind === "stays")) throw other;
  if (other) return [{ table, recognised: false, plan: () => planDatesDown(table, alone) }];

  const hasDates = table.at.date !== undefined || asOf !== undefined || isWrittenDate(sheet.name ?? "");
  const hasCounts = hasMeasureColumn(table) || table.at.measure !== undefined;
  const isLong =
    hasDates && hasCounts && table.at.date !== undefined && table.samples(table.at.date).some(isWrittenDate);
  const blocks = isLong ? [] : blocksWithDatesAcross(sheet.name, rows, headerRow);
  if (blocks.length > 0) {
    return blocks.map((block) => {
      // One below the other, each table goes by its own title rather than by the sheet's name.
      const wide = wideTable(reading, block, alone && blocks.length === 1);
      const title = block.titles.at(-1)?.cells.map(measureIn).find(Boolean);
      if (blocks.length > 1 && wide.measure !== null) wide.measure = title ?? wide.measure;
      return { table: wide.table, recognised: wide.measure !== undefined, plan: () => planDatesAcross(wide) };
    });
  }
  const recognised = hasDates && (hasCounts || measureOfTable(table, alone) !== undefined);
  return [{ table, recognised, plan: () => planHospitalsAcross(table, alone) ?? planDatesDown(table, alone) }];
}

/** A sheet chosen for one measure leaves the other to be found, unless it too is chosen. */
function sheetsToRead(reading: Reading): Sheet[] {
  const { options } = reading;
  const ofSitrep = options.sheet === undefined ? sitrepSheets(reading) : undefined;
  if (ofSitrep) return ofSitrep;
  if (options.sheet === undefined) Object.assign(options, { ...nhsEnglandSheets(reading), ...options });
  const chosen = MEASURES.flatMap((measure) => sheetChosenFor(options, measure) ?? []).map((name) =>
    reading.sheetNamed(name),
  );
  return [...new Set(chosen.length === MEASURES.length ? chosen : [...chosen, ...reading.sheets()])];
}

function withoutOverruled(reading: Reading, plan: TablePlan): TablePlan {
  const figures = plan.figures.filter(({ measure }) => {
    const chosen = measure && sheetChosenFor(reading.options, measure);
    return !chosen || reading.sheetNamed(chosen).name === plan.table.block.sheet;
  });
  return { ...plan, figures };
}

function lacksHospital({ table, figures }: TablePlan): boolean {
  return table.at.hospital === undefined && figures.some(({ hospital }) => hospital === undefined);
}

/** Sheets are hospitals if they cover the same days; otherwise they are more likely months. */
function isSheetPerHospital(plans: TablePlan[]): boolean {
  const [first = [], second = []] = plans.map(({ table, figures }) =>
    table.at.date === undefined
      ? figures.map(({ dateAt = -1 }) => table.block.header.cells[dateAt])
      : [...table.cellsIn([table.at.date])],
  );
  const dates = new Set(first.filter(isWrittenDate));
  const names = plans.map(({ table }) => table.block.sheet ?? "");
  const namesAreTelling = names.every(
    (name) => name !== "" && !measureIn(name) && !/^(sheet|tabelle|feuil|hoja)\d*$/.test(keyOf(name)),
  );
  return namesAreTelling && second.some((date) => dates.has(date));
}

function withHospitals(reading: Reading, plans: TablePlan[]): TablePlan[] {
  const lacking = plans.filter(lacksHospital);
  const [first] = lacking;
  if (!first) return plans;
  const named = (plan: TablePlan, hospital: string): TablePlan => ({
    ...plan,
    figures: plan.figures.map((figure) => ({ hospital, ...figure })),
  });
  const { hospital } = reading.options;
  // Beside tables that name their hospitals, one that does not is a summary.
  if (lacking.length < plans.length) return plans.filter((plan) => !lacksHospital(plan));
  if (hospital) return plans.map((plan) => named(plan, hospital));
  if (isSheetPerHospital(plans)) {
    const sheets = plans.filter(
      ({ table }) => !isTotal(table.block.sheet ?? "") && keyOf(table.block.sheet ?? "") !== "summary",
    );
    reading.warn("sheets", `${reading.fileName}: each sheet was taken for a hospital`);
    return sheets.map((plan) => named(plan, plan.table.block.sheet ?? ""));
  }
  const single = oneHospital(reading);
  throw first.table.askForColumn("hospital", first.layout === "long" ? [single, ACROSS] : [single]);
}

/** Finds the tables that hold counts, on whichever sheets, and how each is laid out. */
export async function findPlans(reading: Reading): Promise<TablePlan[]> {
  const sheets = sheetsToRead(reading);
  const candidates: Candidate[] = [];
  for (const sheet of sheets) candidates.push(...(await candidatesIn(reading, sheet, sheets.length === 1)));
  const tables = candidates.map(({ table }) => table);
  if (tables.length === 0) throw reading.refusal("the file is empty");

  const recognised = candidates.filter((candidate) => candidate.recognised);
  if (recognised.length === 0 && new Set(tables.map(({ block }) => block.sheet)).size > 1) {
    throw askForSheet(reading, "no admissions or census were recognised on the sheets", tables);
  }
  const planned = (recognised.length > 0 ? recognised : candidates).map(({ plan }) =>
    withoutOverruled(reading, plan()),
  );
  const plans = withHospitals(
    reading,
    planned.filter(({ figures }) => figures.length > 0),
  );

  for (const { table } of plans) warnOfInferredMeasure(table);

  const read = new Set(plans.map(({ table }) => table.block));
  const unread = tables
    .filter(({ block }) => !read.has(block))
    .map((table) => table.place().slice(reading.fileName.length + 2));
  if (unread.length > 0)
    reading.warn("unread", `${reading.fileName}: not read: ${listed(unread.map((place) => `the table at ${place}`))}`);
  return plans;
}
