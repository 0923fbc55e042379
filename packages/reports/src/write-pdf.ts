import { buffer } from "node:stream/consumers";
import PdfDocument from "pdfkit";
import { fontPath, lettering } from "./lettering.ts";
import { type Cell, type Report, type Section, textOf } from "./report.ts";

const MARGIN = 48;
const SHORT_COLUMN = { characters: 10, width: 76 };

const MUTED = "#55626f";
const INK = "#16202b";

function write(pdf: PDFKit.PDFDocument, words: string, face: "plain" | "bold", size: number): void {
  const { text, font } = lettering(words, face);
  pdf.font(font).fontSize(size).text(text, MARGIN, undefined, { paragraphGap: 3 });
}

function cellOf(value: Cell): PDFKit.Mixins.CellOptions {
  if (typeof value === "number")
    return { text: value.toLocaleString("en", { maximumFractionDigits: value < 1000 ? 1 : 0 }), align: { x: "right" } };
  const { text, font } = lettering(textOf(value), "plain");
  return { text, font: { src: font } };
}

function writeSection(pdf: PDFKit.PDFDocument, { heading, lines = [], table }: Section): void {
  const nearFoot = pdf.y > pdf.page.height - 3 * MARGIN;
  if (nearFoot) pdf.addPage();
  write(pdf.moveDown(), heading, "bold", 12);
  pdf.moveDown(0.2);
  for (const line of lines) write(pdf, line, "plain", 9.5);
  if (!table?.rows.length) return;
  const isNumeric = (column: number): boolean => typeof table.rows[0]?.[column] === "number";
  const isShort = (column: number): boolean =>
    isNumeric(column) || table.rows.every((row) => textOf(row[column]).length <= SHORT_COLUMN.characters);
  const headings = table.columns.map(
    (text, column) => ({ text, textColor: MUTED, align: { x: isNumeric(column) ? "right" : "left" } }) as const,
  );
  pdf
    .font(fontPath("plain"))
    .fontSize(8.5)
    .table({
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
    pdf.y = pdf.page.height - MARGIN + 12;
    write(pdf.fillColor(MUTED), `${footer} · page ${page + 1} of ${count}`, "plain", 7);
  }
}

export async function writePdf({ title, footer, sections }: Report): Promise<Uint8Array> {
  const pdf = new PdfDocument({
    size: "A4",
    margin: MARGIN,
    bufferPages: true,
    font: fontPath("plain"),
    info: { Title: title },
  });
  write(pdf.fillColor(INK), title, "bold", 17);
  for (const section of sections) {
    if (section.startsPage) write(pdf.addPage().fillColor(INK), title, "bold", 17);
    writeSection(pdf, section);
  }
  writeFooters(pdf, footer);
  pdf.end();
  return buffer(pdf);
}
