import { BadInput } from "@surgeplan/domain";
import { checkCellCount, checkRowCount, type InputFile, type Row, type Sheet, type Source } from "./sheet.ts";
import { type NumberFormat, readWorksheet, unescapeCell, type WorkbookParts } from "./worksheet.ts";
import { elementsIn, walkXml } from "./xml.ts";
import { damaged, openZip, type ZipEntry } from "./zip.ts";

/** Below this, parsing finds an excess as quickly as a separate look would. */
const WORTH_A_LOOK_BYTES = 30_000_000;
/** Built in, with those for East Asia and Thailand. Some are times in one country, which are too small to be dates. */
const DATE_FORMAT_IDS = /^(1[4-7]|22|2[7-9]|3[0-6]|5[0-8]|7[1-47]|81)$/;
const DAYS_FROM_1900_TO_1904 = 1462;

function isOn(flag = ""): boolean {
  return flag === "1" || flag === "true";
}

function formatOf(id: string, code: string | undefined): NumberFormat {
  if (code === undefined) return DATE_FORMAT_IDS.test(id) ? "date" : id === "9" || id === "10" ? "percent" : "plain";
  if (/^0{2,20}$/.test(code)) return { digits: code.length };
  const pattern = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  return /[dy]|mmm/i.test(pattern) ? "date" : pattern.includes("%") ? "percent" : "plain";
}

async function readFormats(fileName: string, part: ZipEntry | undefined): Promise<NumberFormat[]> {
  const elements = await elementsIn(fileName, part, ["numFmt", "cellXfs", "xf"]);
  const cellStyles = elements.findIndex(({ tag }) => tag === "cellXfs");
  const custom = elements.slice(0, cellStyles).filter(({ tag }) => tag === "numFmt");
  const codes = new Map(custom.map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]));
  return elements
    .slice(cellStyles + 1)
    .map(({ attributes: { numFmtId = "0" } }) => formatOf(numFmtId, codes.get(numFmtId)));
}

async function readStrings(fileName: string, part: ZipEntry | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part) return strings;
  let text = "";
  let inText = false;
  let inReadingAid = false;
  await walkXml(fileName, part, {
    open(tag) {
      inReadingAid ||= tag === "rPh";
      inText = tag === "t" && !inReadingAid;
    },
    text(piece) {
      if (inText) text += piece;
    },
    close(tag) {
      inText = false;
      if (tag === "rPh") inReadingAid = false;
      if (tag !== "si") return;
      checkCellCount(fileName, 0, strings.push(unescapeCell(text)));
      text = "";
    },
  });
  return strings;
}

/** Counts rows without building them, so that an oversized workbook is refused quickly. */
async function checkRows(fileName: string, parts: ZipEntry[]): Promise<void> {
  if (parts.reduce((bytes, { size }) => bytes + size, 0) < WORTH_A_LOOK_BYTES) return;
  const decoder = new TextDecoder();
  let rows = 0;
  for (const part of parts) {
    for await (const chunk of part.chunks()) {
      const xml = decoder.decode(chunk);
      for (let at = xml.indexOf("</row>"); at >= 0; at = xml.indexOf("</row>", at + 6)) rows++;
      checkRowCount(fileName, rows);
    }
  }
}

interface Link {
  id: string | undefined;
  type: string;
  path: string;
}

/** What the part at `path` refers to. The empty path is the archive itself. */
async function linksOf(fileName: string, zip: Map<string, ZipEntry>, path: string): Promise<Link[]> {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const list = zip.get(`${folder}_rels/${path.slice(folder.length)}.rels`);
  return (await elementsIn(fileName, list, ["Relationship"])).map(({ attributes: { Id, Type = "", Target = "" } }) => {
    const target = Target.replaceAll("\\", "/").replace(/^\.\//, "");
    const full = target.startsWith("/") ? target.slice(1) : folder + target;
    return { id: Id, type: Type, path: full.replace(/[^/]+\/\.\.\//, "").toLowerCase() };
  });
}

export async function openWorkbook(file: InputFile): Promise<Source> {
  const zip = await openZip(file);
  const main = (await linksOf(file.name, zip, "")).find(({ type }) => type.endsWith("/officeDocument"));
  const indexPath = main && zip.has(main.path) ? main.path : "xl/workbook.xml";
  const index = /^(word|ppt)\/|\.bin$/.test(indexPath) ? undefined : zip.get(indexPath);
  if (!index) {
    const kind = zip.has("content.xml") ? "an OpenDocument file" : "an archive, but not an .xlsx workbook";
    throw new BadInput(`${file.name}: this is ${kind}. Save the table as .xlsx or CSV`);
  }
  const links = await linksOf(file.name, zip, indexPath);
  const partOfType = (ending: string): ZipEntry | undefined =>
    zip.get(links.find(({ type }) => type.endsWith(ending))?.path ?? "");
  const partsById = new Map(links.map(({ id, path }) => [id, zip.get(path)]));

  const elements = await elementsIn(file.name, index, ["sheet", "workbookPr", "calcPr"]);
  const listed = elements
    .filter(({ tag }) => tag === "sheet")
    .flatMap(({ attributes: { id, name = "", state = "visible" } }) => {
      const part = partsById.get(id);
      const hidden = state !== "visible";
      // Macros that were stripped from an old workbook leave a name behind, and no sheet.
      if (!part && (hidden || id === "")) return [];
      if (!part) throw damaged(file.name);
      return { name: name.trim(), hidden, part };
    });
  const sheetParts = listed.map(({ part }) => part);
  // Sheets that share a part would be unpacked more often than the archive's declared size allows for.
  if (listed.length === 0 || new Set(sheetParts).size < listed.length) throw damaged(file.name);
  const strings = partOfType("/sharedStrings");
  await checkRows(file.name, strings ? [...sheetParts, strings] : sheetParts);

  const workbook: WorkbookParts = {
    fileName: file.name,
    strings: await readStrings(file.name, strings),
    formats: await readFormats(file.name, partOfType("/styles")),
    serialShift: elements.some(({ attributes }) => isOn(attributes.date1904)) ? DAYS_FROM_1900_TO_1904 : 0,
    awaitsCalculation: elements.some(({ attributes }) => isOn(attributes.fullCalcOnLoad)),
    used: { rows: 0, cells: 0 },
  };
  const sheets = listed.map(({ name, hidden, part }): Sheet => {
    let rows: Promise<Row[]> | undefined;
    return { name, hidden, rows: () => (rows ??= readWorksheet(workbook, part)) };
  });
  return { sheets, text: null, serialShift: workbook.serialShift, vouchFor: () => undefined };
}
