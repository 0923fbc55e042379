import { BadInput } from "@surgeplan/domain";
import { utf16Kind } from "./encoding.ts";
import type { InputFile } from "./sheet.ts";

export type RecordFormat = "hl7-adt" | "fhir";

/** As much of a file as says what it is. */
export const HEAD_BYTES = 65_536;

const NAMES: Record<RecordFormat, string> = { "hl7-adt": "HL7 messages", fhir: "FHIR resources" };
/** A header with the usual marks may follow a log's time stamp. One with other marks must start its line. */
const HL7_HEADER = /(MSH|FHS|BHS)\|\^~|^\v?(MSH|FHS|BHS)([^\w\s])[^\w\s]{4,5}\3/m;
const FHIR_JSON = /^\s*[{[].*("resourceType"\s*:|"entry"\s*:\s*\[\s*\{.*"resource"\s*:)/s;
/** What is left of a message whose header is lost, or one of the formats in XML. */
const OTHER_RECORDS =
  /^P(ID|V1)\|\d*\|[^\n\r]*\^|<[^>]*(hl7\.org\/fhir|urn:hl7-org)|\\?"resourceType\\?"\s*:|""resourceType""/m;

export function headOf(bytes: Uint8Array): string {
  return new TextDecoder(utf16Kind(bytes)).decode(bytes.subarray(0, HEAD_BYTES));
}

/** Which kind of patients' records a file holds, going by its first bytes. */
export function recordFormatOf(bytes: Uint8Array): RecordFormat | undefined {
  const head = headOf(bytes);
  if (FHIR_JSON.test(head)) return "fhir";
  return HL7_HEADER.test(head) ? "hl7-adt" : undefined;
}

/** For wherever only tables belong, and above all a server. The message repeats nothing from the file. */
export function refusePatientRecords({ name, bytes }: InputFile): void {
  const format = recordFormatOf(bytes);
  if (!format && !OTHER_RECORDS.test(headOf(bytes))) return;
  throw new BadInput(
    `${name}: this holds patients' records${format ? ` (${NAMES[format]})` : ""}, and Surgeplan keeps only counts. ` +
      "Inside the hospital, `surgeplan push` counts HL7 v2 messages or FHIR JSON and sends only the counts; " +
      "`surgeplan read` prints them",
  );
}
