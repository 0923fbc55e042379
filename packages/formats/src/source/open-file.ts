import { BadInput, LIMITS } from "@surgeplan/domain";
import { openDelimited } from "./delimited.ts";
import { refusePatientRecords } from "./record-formats.ts";
import type { InputFile, Source } from "./sheet.ts";
import { openWorkbook } from "./workbook.ts";

const OTHER_FORMATS: [signature: RegExp, format: string, advice?: string][] = [
  [/^\xD0\xCF.\xE0/, "an old Excel workbook (.xls), or one with a password"],
  [/^%PDF-/, "a PDF"],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the signature of gzip starts with one
  [/^(\x1F\x8B|7z\xBC\xAF|Rar!)/, "a compressed archive", "Unpack it first"],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8)/, "a picture"],
  [/^(\xEF\xBB\xBF)?\s*<(\?xml|!doctype|html|table|head|meta)/i, "a web page or XML"],
  [/^(\xEF\xBB\xBF)?\s*(\{\s*"|\[\s*[{[])/, "JSON"],
];

/** Goes by what the file holds, since exports often have the wrong extension. It may stop after `enough` rows. */
export async function openFile(
  file: InputFile,
  encoding: string | undefined,
  enough = Number.POSITIVE_INFINITY,
): Promise<Source> {
  if (file.bytes.length > LIMITS.uploadBytes) {
    throw new BadInput(`${file.name}: the file is over the limit of ${LIMITS.uploadBytes / 1e6} MB`);
  }
  const start = String.fromCharCode(...file.bytes.subarray(0, 200));
  if (start.startsWith("PK\x03\x04")) return openWorkbook(file);
  if (/^PAR[1E][^\w ,;\t]/.test(start)) return (await import("./parquet.ts")).openParquet(file, enough);
  refusePatientRecords(file);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  const [, format, advice = "Save the table as .xlsx or CSV"] = other ?? [];
  if (format) throw new BadInput(`${file.name}: this is ${format}. ${advice}`);
  return openDelimited(file, encoding, enough);
}
