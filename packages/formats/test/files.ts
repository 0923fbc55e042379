import { strToU8, unzipSync, zipSync } from "fflate";
import writeXlsxFile from "write-excel-file/node";
import { OpenQuestion, type ReadOptions, readHistory, writeHistory } from "../src/index.ts";

export const HEADER = "date,hospital,admissions,census";

export function csv(text: string, name = "a.csv") {
  return { name, bytes: new TextEncoder().encode(text) };
}

/** An archive records when it was made, and a seeded test must meet the same bytes on every run. */
const MADE = { mtime: "2026-01-01T00:00" };

export type Grid = (string | number | Date | null)[][];

/** A workbook written by another library, so that the reader is not tested against itself. */
export async function xlsx(sheets: Record<string, Grid>, name = "a.xlsx") {
  const content = Object.entries(sheets).map(([sheet, grid]) => ({
    sheet,
    data: grid.map((row) => row.map((value) => (value instanceof Date ? { value, format: "dd/mm/yyyy" } : value))),
  }));
  return { name, bytes: zipSync(unzipSync(await writeXlsxFile(content).toBuffer()), MADE) };
}

/** A workbook from its XML, for what the library cannot write. */
export function rawXlsx(worksheet: string | Uint8Array, { properties = "", styles = "" } = {}) {
  const link = (id: string, type: string) => `<Relationship Id="${id}" Type="x/${type}" Target="/xl/${id}.xml"/>`;
  const bytes = zipSync(
    {
      "xl/workbook.xml": strToU8(`<workbook>${properties}<sheets><sheet name="Data" r:id="one"/></sheets></workbook>`),
      "xl/_rels/workbook.xml.rels": strToU8(
        `<Relationships>${link("one", "worksheet")}${link("look", "styles")}</Relationships>`,
      ),
      "xl/look.xml": strToU8(`<styleSheet>${styles}</styleSheet>`),
      "xl/one.xml": typeof worksheet === "string" ? strToU8(`<worksheet>${worksheet}</worksheet>`) : worksheet,
    },
    { level: 1, ...MADE },
  );
  return { name: "a.xlsx", bytes };
}

type File = string | { name: string; bytes: Uint8Array };

export function history(file: File, options?: ReadOptions) {
  return readHistory(typeof file === "string" ? csv(file) : file, options);
}

/** The counts as lines of `date,hospital,admissions,census`. */
export async function lines(file: File, options?: ReadOptions) {
  return writeHistory((await history(file, options)).counts)
    .trimEnd()
    .split("\n")
    .slice(1);
}

export async function questionFrom(reading: Promise<unknown>) {
  const outcome = await reading.catch((error: unknown) => error);
  if (outcome instanceof OpenQuestion) return outcome.question;
  throw new Error(`Expected a question, but got ${outcome instanceof Error ? outcome.message : "a result"}`);
}
