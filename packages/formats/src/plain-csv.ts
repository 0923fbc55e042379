import {
  BadInput,
  type DailyCount,
  dailyCountSchema,
  type ListedUnit,
  listedUnitSchema,
  parseInput,
} from "@surgeplan/domain";
import Papa from "papaparse";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface History {
  /** Sorted by hospital, then date. */
  counts: DailyCount[];
  warnings: string[];
}

export interface UnitList {
  units: ListedUnit[];
  warnings: string[];
}

type Cells = Record<string, string | undefined>;

function readRows<Item>(file: InputFile, required: string[], read: (cells: Cells, place: string) => Item): Item[] {
  const text = new TextDecoder().decode(file.bytes);
  const { data, meta } = Papa.parse<Cells>(text, { header: true, skipEmptyLines: true });
  const absent = required.find((name) => !meta.fields?.includes(name));
  if (absent) throw new BadInput(`${file.name}, row 1: there is no column "${absent}"`);
  return data.map((cells, index) => read(cells, `${file.name}, row ${index + 2}`));
}

function numberIn(cell: string | undefined): number | null {
  return cell?.trim() ? Number(cell) : null;
}

export async function readHistory(file: InputFile): Promise<History> {
  const counts = readRows(file, ["date", "hospital"], (cells, place) =>
    parseInput(
      dailyCountSchema,
      { ...cells, admissions: numberIn(cells.admissions), census: numberIn(cells.census) },
      place,
    ),
  );
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return { counts: counts.sort((a, b) => order(a.hospital, b.hospital) || order(a.date, b.date)), warnings: [] };
}

export async function readUnitList(file: InputFile): Promise<UnitList> {
  const units = readRows(file, ["hospital", "unit", "beds"], (cells, place) => {
    const unit = {
      ...cells,
      beds: numberIn(cells.beds),
      level: numberIn(cells.level) ?? 0,
      open: cells.open === "yes",
      setupDays: numberIn(cells.setup_days) ?? 0,
      teardownDays: numberIn(cells.teardown_days) ?? 0,
      bedDayCost: numberIn(cells.bed_day_cost) ?? 0,
      unitDayCost: numberIn(cells.unit_day_cost) ?? 0,
      conversionCost: numberIn(cells.conversion_cost) ?? 0,
    };
    return parseInput(listedUnitSchema, unit, place);
  });
  return { units, warnings: [] };
}
