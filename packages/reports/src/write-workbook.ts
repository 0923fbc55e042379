import writeXlsxFile, { type Row } from "write-excel-file/node";
import type { Cell, Report, Section } from "./report.ts";

const WIDTHS = { least: 12, most: 60 };

function toRow(cells: Cell[]): Row {
  return cells.map((value) =>
    typeof value === "string" ? { value, type: String, wrap: value.includes("\n") } : value,
  );
}

function rowsOf({ lines = [], table }: Section): Row[] {
  const prose = lines.map((line) => toRow([line]));
  if (!table) return prose;
  return [...prose, table.columns.map((value) => ({ value, fontWeight: "bold" as const })), ...table.rows.map(toRow)];
}

function widthsOf({ table }: Section): { width: number }[] | undefined {
  return table?.columns.map((heading, column) => {
    const longest = table.rows.reduce((most, row) => Math.max(most, String(row[column] ?? "").length), heading.length);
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
