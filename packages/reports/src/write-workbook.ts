import writeXlsxFile, { type Row } from "write-excel-file/node";
import { type Cell, type Report, type Section, textOf } from "./report.ts";

const WIDTHS = { least: 12, most: 60 };

const DATE_FORMAT = "d mmm yyyy";

function toCell(value: Cell): Row[number] {
  if (typeof value === "string") return { value, type: String, wrap: value.includes("\n") };
  if (value === null || typeof value === "number") return value;
  return { value: new Date(`${value.date}T00:00:00Z`), type: Date, format: DATE_FORMAT };
}

function toRow(cells: Cell[]): Row {
  return cells.map(toCell);
}

function rowsOf({ lines = [], table }: Section): Row[] {
  const prose = lines.map((line) => toRow([line]));
  if (!table) return prose;
  return [...prose, table.columns.map((value) => ({ value, fontWeight: "bold" as const })), ...table.rows.map(toRow)];
}

function widthsOf({ table }: Section): { width: number }[] | undefined {
  return table?.columns.map((heading, column) => {
    const longest = table.rows.reduce((most, row) => Math.max(most, textOf(row[column]).length), heading.length);
    return { width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, longest + 2)) };
  });
}

/** A sheet for each section, whose headings must suit Excel: short, distinct and plain. */
export function writeWorkbook({ title, footer, sections }: Report): Promise<Uint8Array> {
  const front: Row[] = [[{ value: title, type: String, fontWeight: "bold" }], toRow([footer]), []];
  return writeXlsxFile(
    sections.map((section, index) => ({
      sheet: section.heading,
      data: [...(index === 0 ? front : []), ...rowsOf(section)],
      columns: widthsOf(section),
    })),
  ).toBuffer();
}
