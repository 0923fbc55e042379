import { datesFrom, LIMITS } from "@surgeplan/domain";
import { strToU8, Zip, ZipDeflate } from "fflate";

const DATES = datesFrom("2022-01-01", 1000);

function rowOf(index: number): [string, string, number, number] {
  return [DATES[index % 1000] ?? "", `H${Math.floor(index / 1000)}`, index % 7, 40 + (index % 5)];
}

export function csvOf(rows: number): Uint8Array {
  const lines = Array.from({ length: rows }, (_, index) => rowOf(index).join());
  return strToU8(`date,hospital,admissions,census\n${lines.join("\n")}\n`);
}

function workbookOf(worksheet: Iterable<string>): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const add = (path: string, pieces: Iterable<string>): void => {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    for (const piece of pieces) part.push(strToU8(piece));
    part.push(new Uint8Array(), true);
  };
  add("xl/workbook.xml", ['<workbook><sheets><sheet name="Data" r:id="a"/></sheets></workbook>']);
  add("xl/_rels/workbook.xml.rels", ['<Relationships><Relationship Id="a" Target="a.xml"/></Relationships>']);
  add("xl/a.xml", worksheet);
  zip.end();
  return Buffer.concat(chunks);
}

function rowXml(cells: (string | number)[]): string {
  const xml = cells.map((cell) =>
    typeof cell === "number" ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`,
  );
  return `<row>${xml.join("")}</row>`;
}

function* worksheetOf(rows: number): Generator<string> {
  yield `<worksheet><sheetData>${rowXml(["date", "hospital", "admissions", "census"])}`;
  for (let start = 0; start < rows; start += 1000) {
    yield Array.from({ length: 1000 }, (_, offset) => rowXml(rowOf(start + offset))).join("");
  }
  yield "</sheetData></worksheet>";
}

export function xlsxOf(rows: number): Uint8Array {
  return workbookOf(worksheetOf(rows));
}

let bomb: Buffer | undefined;

/** 600 MB of padding. `declared` is the size that the archive claims for it. */
export function zipBomb(declared = 1.2 * LIMITS.unpackedBytes): Uint8Array {
  bomb ??= workbookOf(Array(600).fill("<a/>".repeat(250_000)));
  const bytes = Buffer.from(bomb);
  bytes.writeUInt32LE(declared, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}
