import {
  BadInput,
  type Covariate,
  type DailyCount,
  type ListedHospital,
  type ListedUnit,
  type QuantileForecast,
  type StayTable,
} from "@surgeplan/domain";
import {
  type InputFile,
  OpenQuestion,
  OtherKindOfFile,
  previewTables,
  type ReadOptions,
  type ReadResult,
  readCovariates,
  readForecast,
  readHistory,
  readHospitalList,
  readStayTables,
  readUnitList,
  type TableUnderstanding,
} from "@surgeplan/formats";
import type { FileReview, ImportKind } from "@surgeplan/services/data";

export interface FileContent extends ReadResult {
  counts?: DailyCount[];
  units?: ListedUnit[];
  hospitals?: ListedHospital[];
  covariates?: Covariate[];
  forecast?: QuantileForecast;
  tables?: StayTable[];
}

/** One try at reading a file. It has either content or an obstacle. */
export interface Attempt {
  kind: ImportKind;
  content: FileContent | null;
  obstacle: FileReview["obstacle"];
  tables: TableUnderstanding[];
}

const READERS: Record<ImportKind, (file: InputFile, options: ReadOptions) => Promise<FileContent>> = {
  history: readHistory,
  units: readUnitList,
  hospitals: readHospitalList,
  covariates: readCovariates,
  forecast: readForecast,
  "stay-table": readStayTables,
};

export function patientRowsRefusal({ name }: InputFile): BadInput {
  return new BadInput(
    `${name}: this lists patients, and Surgeplan keeps only counts. The file has been deleted. ` +
      "Drop it on the Data page or run `surgeplan read` on it: both turn it into counts on your own computer",
  );
}

async function orRefusal<Result>(work: Promise<Result>): Promise<Result | BadInput> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof BadInput) return error;
    throw error;
  }
}

/** Even a file that was refused has columns that a person can map. */
async function guessTables(file: InputFile, kind: ImportKind, options: ReadOptions): Promise<TableUnderstanding[]> {
  const like = kind === "units" || kind === "forecast" ? kind : "history";
  const tables = await orRefusal(previewTables(file, like, options));
  return tables instanceof BadInput ? [] : tables;
}

/** A table that failed as a history, and has no dates in it, may be one of the two kinds that need none. */
async function readUndated(file: InputFile, asHistory: TableUnderstanding[]): Promise<Attempt | undefined> {
  const hasDates = asHistory.some(({ columns, mapping }) =>
    columns.some(({ name, samples }) => name === mapping.date && samples.some((cell) => !/^\d{1,3}$/.test(cell))),
  );
  if (hasDates || asHistory.some(({ mapping }) => mapping.admissions)) return undefined;
  for (const kind of ["stay-table", "hospitals"] as const) {
    const content = await orRefusal(READERS[kind](file, {}));
    if (content instanceof BadInput) continue;
    const { tables } = content.understanding;
    const { inBed, leaving, latitude } = tables[0]?.mapping ?? {};
    if (inBed ?? leaving ?? latitude) return { kind, content, obstacle: null, tables };
  }
  return undefined;
}

/** Without `given`, the file's own columns say what kind it is. */
export async function readFile(file: InputFile, given: ImportKind | undefined, options: ReadOptions): Promise<Attempt> {
  const kind = given ?? "history";
  const result = await orRefusal(READERS[kind](file, options));
  if (!(result instanceof BadInput))
    return { kind, content: result, obstacle: null, tables: result.understanding.tables };
  if (result instanceof OtherKindOfFile) {
    if (result.kind === "stays") throw patientRowsRefusal(file);
    if (!given) return readFile(file, result.kind, options);
  }
  const tables = await guessTables(file, kind, options);
  const undated = given ? undefined : await readUndated(file, tables);
  const question = result instanceof OpenQuestion ? result.question : null;
  return undated ?? { kind, content: null, obstacle: { message: result.message, question }, tables };
}
