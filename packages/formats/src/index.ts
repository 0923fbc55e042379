export { type Comparison, type Correction, compareCounts } from "./history/compare.ts";
export type { DailyBeds } from "./history/open-beds.ts";
export { OtherKindOfFile } from "./history/other-kind.ts";
export { type History, readHistory } from "./history/read-history.ts";
export { unmatchedCodes } from "./hospital-codes.ts";
export { type HospitalList, readHospitalList } from "./lists/read-hospital-list.ts";
export { readUnitList, type UnitList } from "./lists/read-unit-list.ts";
export {
  type FileKind,
  fileKindSchema,
  type ReadOptions,
  type Role,
  readOptionsSchema,
  withAnswer,
} from "./options.ts";
export { template } from "./output/templates.ts";
export { writeContent } from "./output/write-content.ts";
export { type CsvValue, writeCsv, writeHistory, writeUnitList } from "./output/write-csv.ts";
export { type Covariates, readCovariates } from "./outside/read-covariates.ts";
export { type OutsideForecast, readForecast } from "./outside/read-forecast.ts";
export { previewTables } from "./preview.ts";
export { checkQuality, type QualityContext, type QualityWarning } from "./quality/check-quality.ts";
export { type Choice, OpenQuestion, type Question } from "./question.ts";
export { type Attempt, type FileContent, type ReadRequest, readFile, tryReading } from "./read-file.ts";
export { type CountedRecords, readRecords, recordFormatIn } from "./records/read-records.ts";
export { RECORD_LIMITS, type RecordFile } from "./records/record-file.ts";
export { refusePatientRecords } from "./source/record-formats.ts";
export type { InputFile } from "./source/sheet.ts";
export { readStayList, type StayList } from "./stays/read-stay-list.ts";
export { readStayTables, type StayTables } from "./stays/read-stay-tables.ts";
export { tabulateStays } from "./stays/tabulate-stays.ts";
export type { Column, Layout, ReadResult, TableUnderstanding, Understanding } from "./understanding.ts";
