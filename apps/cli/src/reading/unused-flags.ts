// A flag that the file has no use for must not seem to have worked.
import { BadInput } from "@surgeplan/domain";
import { type FileContent, type ReadOptions, unmatchedCodes } from "@surgeplan/formats";

const FILES = {
  "a table": ({ records }) => !records,
  "stays, HL7 or FHIR": ({ stays }) => Boolean(stays),
  "HL7 or FHIR": ({ records }) => Boolean(records),
  "an NHSN return": ({ understanding }) => understanding.layout === "cdc-nhsn",
  "counts, stays, HL7 or FHIR": ({ counts }) => Boolean(counts),
} satisfies Record<string, (content: FileContent) => boolean>;

type Scope = [option: keyof ReadOptions, flag: string, files: keyof typeof FILES];

/** Without these, other patients would be counted than those that were asked for. */
const CHOOSING_PATIENTS: Scope[] = [
  ["only", "--only", "a table"],
  ["wards", "--wards", "stays, HL7 or FHIR"],
  ["inpatientClasses", "--inpatient-classes", "HL7 or FHIR"],
  ["disease", "--disease", "an NHSN return"],
  ["patients", "--patients", "an NHSN return"],
];

const OTHERS: Scope[] = [
  ["timeZone", "--time-zone", "stays, HL7 or FHIR"],
  ["dayStartHour", "--day-start-hour", "stays, HL7 or FHIR"],
  ["censusHour", "--census-hour", "stays, HL7 or FHIR"],
  ["codes", "--code", "counts, stays, HL7 or FHIR"],
];

/** A misspelt name would leave its hospital under the file's own, and make a new one on the server. */
function unusedCodes({ understanding }: FileContent, options: ReadOptions): string[] {
  const hospitals = understanding.hospitals.map(({ id }) => id);
  return unmatchedCodes(hospitals, options).map(
    (name) => `--code names "${name}", which is not a hospital in this file`,
  );
}

/** Refuses an unused flag that chooses patients, and returns warnings of the rest. */
export function checkFlagsWereUsed(content: FileContent, options: ReadOptions): string[] {
  const unused = (scopes: Scope[]): string[] =>
    scopes
      .filter(([option, , files]) => options[option] !== undefined && !FILES[files](content))
      .map(([, flag, files]) => `${flag} is only for ${files}, and has no effect on this file`);
  const [refusal] = unused(CHOOSING_PATIENTS);
  if (refusal) throw new BadInput(`${refusal}. Leave it out, of the mapping too if you give one.`);
  return [...unused(OTHERS), ...unusedCodes(content, options)];
}
