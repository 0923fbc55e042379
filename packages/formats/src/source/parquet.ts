import { BadInput, LIMITS } from "@surgeplan/domain";
import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { giveWay } from "../take-turns.ts";
import { type Cell, checkCellCount, checkRowCount, type InputFile, type Row, type Source } from "./sheet.ts";

function cellOf(value: unknown): Cell {
  if (typeof value === "string") return value.replaceAll("\0", "").trim();
  if (typeof value === "number") return numberCell(value);
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  return "";
}

/** A 32-bit 0.1 arrives as 0.10000000149. */
function numberCell(value: number): Cell {
  if (!Number.isFinite(value)) return "";
  return Number.isInteger(value) || Math.fround(value) !== value ? value : Number(value.toPrecision(7));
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
  const header = parquetSchema(metadata).children.map(({ element }) => element.name);
  checkSize(name, metadata, header.length);
  const rows: Row[] = [{ number: 1, cells: header }];
  const onComplete = (values: unknown[][]): void => {
    for (const row of values) rows.push({ number: rows.length + 1, cells: row.map(cellOf) });
  };
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = Math.min(enough, rowStart + Number(group.num_rows));
    if (rowEnd > rowStart) await parquetRead({ file, metadata, compressors, rowStart, rowEnd, onComplete });
    rowStart = rowEnd;
    await giveWay();
  }
  return rows.filter(({ cells }) => cells.some((cell) => cell !== ""));
}

/** The columns' names become row 1, as in the same table saved as CSV. */
export async function openParquet(file: InputFile, enough: number): Promise<Source> {
  const rows = await readRows(file, enough).catch((error: unknown) => {
    if (error instanceof BadInput) throw error;
    throw new BadInput(`${file.name}: the Parquet file is damaged, cut short or encrypted. Export it again`);
  });
  return { sheets: [{ name: null, hidden: false, rows: async () => rows }], text: null, vouchFor: () => undefined };
}
