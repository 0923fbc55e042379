import { BadInput, LIMITS } from "@surgeplan/domain";
import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { giveWay } from "../take-turns.ts";
import { cellReader, clockOf } from "./parquet-cells.ts";
import { checkCellCount, checkRowCount, type InputFile, type Row, type Source } from "./sheet.ts";

const MIDNIGHT = /^\d{4}-\d\d-\d\dT00:00:00(Z|[+-]\d\d:\d\d)?$/;

/** Many programs have no type for a date alone, and store its midnight. */
function dropMidnights(body: Row[], column: number): void {
  const isDate = ({ cells }: Row): boolean => cells[column] === "" || MIDNIGHT.test(String(cells[column]));
  if (body.every(isDate)) for (const { cells } of body) cells[column] = String(cells[column]).slice(0, 10);
}

/** By what the footer declares, before anything is unpacked. */
function checkSize(fileName: string, { num_rows, row_groups }: FileMetaData, columns: number): void {
  const rows = row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  checkRowCount(fileName, Math.max(rows, Number(num_rows)));
  checkCellCount(fileName, columns, columns * rows);
  const chunks = row_groups.flatMap((group) => group.columns);
  const bytes = chunks.reduce((sum, chunk) => sum + Number(chunk.meta_data?.total_uncompressed_size ?? 0), 0);
  if (bytes > LIMITS.unpackedBytes) {
    throw new BadInput(`${fileName}: the file is over the limit of ${LIMITS.unpackedBytes / 1e6} MB unpacked`);
  }
}

async function readRows({ name, bytes }: InputFile, enough: number): Promise<Row[]> {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const columns = parquetSchema(metadata).children.map(({ element }) => element);
  checkSize(name, metadata, columns.length);
  const clock = clockOf(metadata);
  const readers = columns.map((column) => cellReader(column, clock));
  const body: Row[] = [];
  const onComplete = (values: unknown[][]): void => {
    for (const row of values) body.push({ number: body.length + 2, cells: readers.map((read, at) => read(row[at])) });
  };
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = Math.min(enough, rowStart + Number(group.num_rows));
    if (rowEnd > rowStart) await parquetRead({ file, metadata, compressors, rowStart, rowEnd, onComplete });
    rowStart = rowEnd;
    await giveWay();
  }
  for (const column of columns.keys()) dropMidnights(body, column);
  const header = { number: 1, cells: columns.map((column) => column.name) };
  return [header, ...body].filter(({ cells }) => cells.some((cell) => cell !== ""));
}

/** The columns' names become row 1, as in the same table saved as CSV. */
export async function openParquet(file: InputFile, enough: number): Promise<Source> {
  const rows = await readRows(file, enough).catch((error: unknown) => {
    if (error instanceof BadInput) throw error;
    throw new BadInput(`${file.name}: the Parquet file is damaged, cut short or encrypted. Export it again`);
  });
  return { sheets: [{ name: null, hidden: false, rows: async () => rows }], text: null, vouchFor: () => undefined };
}
