import { buffer } from "node:stream/consumers";
import PdfDocument from "pdfkit";
import type { Cell, Report, Section } from "./report.ts";

const MARGIN = 48;
const SHORT_COLUMN = { characters: 10, width: 76 };
const MUTED = "#55626f";
const INK = "#16202b";

/** The fonts that PDF readers supply lack Ł and ≥. This is looked up at run time, out of a bundler's sight. */
function fontPath(name: string): string {
  return process
    .getBuiltinModule("node:module")
    .createRequire(import.meta.url)
    .resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
}

function cellOf(value: Cell): PDFKit.Mixins.CellOptions {
  if (typeof value !== "number") return { text: value ?? "" };
  return { text: value.toLocaleString("en", { maximumFractionDigits: 1 }), align: { x: "right" } };
}

function writeSection(pdf: PDFKit.PDFDocument, { heading, lines = [], table, startsPage }: Section): void {
  const nearFoot = pdf.y > pdf.page.height - 3 * MARGIN;
  if (startsPage || nearFoot) pdf.addPage();
  pdf.moveDown().font("bold").fontSize(12).text(heading, MARGIN).moveDown(0.4).font("plain").fontSize(9.5);
  for (const line of lines) pdf.text(line, { paragraphGap: 3 });
  if (!table?.rows.length) return;
  const isNumeric = (column: number): boolean => typeof table.rows[0]?.[column] === "number";
  const isShort = (column: number): boolean =>
    isNumeric(column) || table.rows.every((row) => String(row[column] ?? "").length <= SHORT_COLUMN.characters);
  const headings = table.columns.map(
    (text, column) => ({ text, textColor: MUTED, align: { x: isNumeric(column) ? "right" : "left" } }) as const,
  );
  pdf.fontSize(8.5).table({
    defaultStyle: { border: [0, 0, 0.5, 0], borderColor: "#c9d1da", padding: [4, 6, 4, 0] },
    columnStyles: table.columns.map((_, column) => (isShort(column) ? SHORT_COLUMN.width : "*")),
    data: [headings, ...table.rows.map((row) => row.map(cellOf))],
  });
}

function writeFooters(pdf: PDFKit.PDFDocument, footer: string): void {
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    // Text below the margin would otherwise start a new page.
    pdf.page.margins.bottom = 0;
    pdf
      .font("plain")
      .fontSize(7)
      .fillColor(MUTED)
      .text(`${footer} · page ${page + 1} of ${count}`, MARGIN, pdf.page.height - MARGIN + 12);
  }
}

export async function writePdf({ title, footer, sections }: Report): Promise<Uint8Array> {
  const plain = fontPath("DejaVuSans");
  const pdf = new PdfDocument({ size: "A4", margin: MARGIN, bufferPages: true, font: plain, info: { Title: title } });
  pdf.registerFont("plain", plain).registerFont("bold", fontPath("DejaVuSans-Bold"));
  pdf.fillColor(INK).font("bold").fontSize(17).text(title);
  for (const section of sections) writeSection(pdf, section);
  writeFooters(pdf, footer);
  pdf.end();
  return buffer(pdf);
}
