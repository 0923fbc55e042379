import {
  BadInput,
  type Covariate,
  type DailyCount,
  type ListedHospital,
  type ListedStay,
  type ListedUnit,
  type QuantileForecast,
  type StayTable,
} from "@surgeplan/domain";
import { isWrittenDate } from "./cells/date-forms.ts";
import type { DailyBeds } from "./history/open-beds.ts";
import { OtherKindOfFile } from "./history/other-kind.ts";
import { readHistory } from "./history/read-history.ts";
import { readHospitalList } from "./lists/read-hospital-list.ts";
import { readUnitList } from "./lists/read-unit-list.ts";
import type { FileKind, ReadOptions } from "./options.ts";
import { readCovariates } from "./outside/read-covariates.ts";
import { readForecast } from "./outside/read-forecast.ts";
import { previewTables } from "./preview.ts";
import { readRecords } from "./records/read-records.ts";
import { inMemory } from "./records/record-file.ts";
import type { RecordTally } from "./records/record-log.ts";
import { recordFormatOf } from "./source/record-formats.ts";
import type { InputFile } from "./source/sheet.ts";
import type { CountedStays } from "./stays/count-stays.ts";
import { readStayList } from "./stays/read-stay-list.ts";
import { readStayTables } from "./stays/read-stay-tables.ts";
import type { ReadResult, TableUnderstanding } from "./understanding.ts";

/** What a file of any kind holds. */
export interface FileContent extends ReadResult {
  counts?: DailyCount[];
  beds?: DailyBeds[];
  stays?: ListedStay[];
  records?: RecordTally;
  groups?: CountedStays["groups"];
  units?: ListedUnit[];
  hospitals?: ListedHospital[];
  covariates?: Covariate[];
  forecast?: QuantileForecast;
  tables?: StayTable[];
}

/** One try at reading a file. It has either content or a refusal. */
export type Attempt =
  | { kind: FileKind; content: FileContent; refusal: null; tables: TableUnderstanding[] }
  | { kind: FileKind; content: null; refusal: BadInput; tables: TableUnderstanding[] };

export interface ReadRequest {
  /** Without it, the file's own columns say what kind it is. */
  kind?: FileKind;
  options?: ReadOptions;
  /** For a server: patients' rows are not read at all, and the attempt has the kind "stays" and a refusal. */
  countsOnly?: boolean;
}

/** The result may be sent on, so it carries no sample of a patient's row. */
async function readStaysUnsampled(file: InputFile, options: ReadOptions): Promise<FileContent> {
  const { understanding, ...content } = await readStayList(file, options);
  const tables = understanding.tables.map((table) => ({
    ...table,
    columns: table.columns.map((column) => ({ ...column, samples: [] })),
  }));
  return { ...content, understanding: { ...understanding, tables } };
}

const READERS: Record<FileKind, (file: InputFile, options: ReadOptions) => Promise<FileContent>> = {
  history: readHistory,
  stays: readStaysUnsampled,
  units: readUnitList,
  hospitals: readHospitalList,
  covariates: readCovariates,
  forecast: readForecast,
  "stay-table": readStayTables,
};

async function orRefusal<Result>(work: Promise<Result>): Promise<Result | BadInput> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof BadInput) return error;
    throw error;
  }
}

/** Even a file that was refused has columns that a person can map. */
async function guessTables(file: InputFile, kind: FileKind, options: ReadOptions): Promise<TableUnderstanding[]> {
  if (kind === "stays") return [];
  const like = kind === "units" || kind === "forecast" ? kind : "history";
  const tables = await orRefusal(previewTables(file, like, options));
  return tables instanceof BadInput ? [] : tables;
}

function hasDates({ columns, mapping }: TableUnderstanding): boolean {
  const countsDays = (cell: string): boolean => /^\d{1,3}([.,]0+)?$/.test(cell);
  return columns.some(
    ({ name, samples }) =>
      [name, ...samples].some(isWrittenDate) || (name === mapping.date && !samples.every(countsDays)),
  );
}

/** A table that failed as a history, and has no dates in it, may be one of the two kinds that need none. */
async function undatedKind(
  file: InputFile,
  options: ReadOptions,
  asHistory: TableUnderstanding[],
): Promise<FileKind | undefined> {
  if (asHistory.length === 0 || asHistory.some((table) => hasDates(table) || table.mapping.admissions))
    return undefined;
  const asStayTable = await previewTables(file, "stay-table", options);
  if (asStayTable.some(({ mapping }) => mapping.day && (mapping.inBed ?? mapping.leaving))) return "stay-table";
  if (asHistory.some(({ mapping }) => mapping.census)) return undefined;
  const asHospitals = await previewTables(file, "hospitals", options);
  return asHospitals.some(({ mapping }) => mapping.hospital && mapping.latitude) ? "hospitals" : undefined;
}

/** Reads a file of any kind. A refusal is returned, with a guess at the file's columns, and not thrown. */
export async function tryReading(file: InputFile, request: ReadRequest = {}): Promise<Attempt> {
  const { kind: given, options = {}, countsOnly = false } = request;
  const kind = given ?? (options.columns?.admitted ? "stays" : "history");
  const withheld = (refusal: BadInput): Attempt => ({ kind: "stays", content: null, refusal, tables: [] });
  if (countsOnly && kind === "stays") return withheld(new OtherKindOfFile(file.name, kind));

  if (!countsOnly && (given ?? "stays") === "stays" && recordFormatOf(file.bytes)) {
    const counted = await orRefusal(readRecords([inMemory(file)], options));
    return counted instanceof BadInput
      ? withheld(counted)
      : { kind: "stays", content: counted, refusal: null, tables: [] };
  }

  const result = await orRefusal(READERS[kind](file, options));
  if (!(result instanceof BadInput))
    return { kind, content: result, refusal: null, tables: result.understanding.tables };
  if (result instanceof OtherKindOfFile) {
    if (!given) return tryReading(file, { ...request, kind: result.kind });
    if (result.kind === "stays") return withheld(result);
  }
  const tables = await guessTables(file, kind, options);
  const undated = given ? undefined : await undatedKind(file, options, tables);
  return undated ? tryReading(file, { ...request, kind: undated }) : { kind, content: null, refusal: result, tables };
}

/** Reads a file of any kind, or throws the refusal or the question. */
export async function readFile(
  file: InputFile,
  request: ReadRequest = {},
): Promise<{ kind: FileKind; content: FileContent }> {
  const { kind, content, refusal } = await tryReading(file, request);
  if (refusal) throw refusal;
  return { kind, content };
}
