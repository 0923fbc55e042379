import { BadInput, formatCount, parseInput } from "@surgeplan/domain";
import { byText, LONGEST_NAME, nameIn } from "../cells/words.ts";
import { coderFor } from "../hospital-codes.ts";
import { type ReadOptions, readOptionsSchema } from "../options.ts";
import { type RecordFormat, recordFormatOf } from "../source/record-formats.ts";
import { type CountedStays, countStays } from "../stays/count-stays.ts";
import { type Placement, StayBook } from "../stays/stay-book.ts";
import type { ReadResult } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";
import { bytesAt, RECORD_LIMITS, type RecordFile, textOf } from "./record-file.ts";
import { refuseTooMany } from "./record-limit.ts";
import { RecordLog, type RecordReader, type RecordTally } from "./record-log.ts";

/** Nothing in it identifies a patient. */
export interface CountedRecords extends ReadResult, CountedStays {
  records: RecordTally;
}

/** The parsers are large, and few readings need them. */
async function readerFor(format: RecordFormat, log: RecordLog): Promise<RecordReader> {
  if (format === "fhir") return new (await import("./fhir-reader.ts")).FhirReader(log);
  return new (await import("./adt-reader.ts")).AdtReader(log);
}

export async function recordFormatIn(file: RecordFile): Promise<RecordFormat | undefined> {
  return recordFormatOf(await bytesAt(file, 0));
}

/** A folder of exports may hold a manifest or a note too. */
async function filesOfOneFormat(files: RecordFile[], log: RecordLog): Promise<[RecordFormat, RecordFile[]]> {
  if (files.reduce((bytes, { size }) => bytes + size, 0) > RECORD_LIMITS.bytes) {
    throw new BadInput(`${log.fileName}: the records are over the limit of ${RECORD_LIMITS.bytes / 1e9} GB`);
  }
  const byFormat = new Map<RecordFormat, RecordFile[]>();
  for (const file of files.filter(({ size }) => size > 0)) {
    const format = await recordFormatIn(file);
    if (!format) log.warn("other", `${file.name}: not read, since it holds neither HL7 v2 messages nor FHIR JSON`);
    else if (byFormat.has(format)) byFormat.get(format)?.push(file);
    else byFormat.set(format, [file]);
  }
  const [found, other] = byFormat;
  if (!found)
    throw new BadInput(
      `${log.fileName}: there are no HL7 v2 messages or FHIR resources here. Tables are read one file at a time`,
    );
  if (other)
    throw new BadInput(
      `${log.fileName}: there are both HL7 v2 messages and FHIR resources. Read one kind, or stays would be counted twice`,
    );
  return found;
}

/** Gives each placement its hospital's final name, and leaves out the hospitals that are not wanted. */
function hospitalNamer({ fileName, options }: RecordLog, met: Set<string>): (placement: Placement) => Placement[] {
  const wanted = options.hospitals && new Set(options.hospitals.map((name) => nameIn(name).toLowerCase()));
  const codeOf = coderFor(options);
  const spellings = new Map<string, string>();
  return (placement) => {
    const name = options.hospital ?? placement.hospital;
    if (name === "")
      throw new BadInput(`${fileName}: some stays name no hospital. If all are one hospital's, give its name`);
    if (name.length > LONGEST_NAME)
      throw new BadInput(`${fileName}: a hospital's name is over the limit of ${LONGEST_NAME} characters`);
    if (name.includes("\uFFFD") || (options.wards && placement.ward.includes("\uFFFD"))) {
      throw new BadInput(
        `${fileName}: a hospital's or ward's name is not in UTF-8. Give the encoding, such as windows-1252`,
      );
    }
    const key = name.toLowerCase();
    const hospital = spellings.get(key) ?? name;
    spellings.set(key, hospital);
    met.add(hospital);
    return wanted?.has(key) === false ? [] : [{ ...placement, hospital: codeOf(hospital) }];
  };
}

function warnOfAbsentHospitals(log: RecordLog, met: Set<string>): void {
  const present = new Set([...met].map((name) => name.toLowerCase()));
  const absent = log.options.hospitals?.filter((name) => !present.has(nameIn(name).toLowerCase())) ?? [];
  if (absent.length === 0) return;
  const others = listed([...met].map(quoted));
  log.warnOfAll("absent", `there is no hospital ${listed(absent.map(quoted))}. The records have ${others}`);
}

function nothingToCount({ fileName, tally, otherClasses, warnings }: RecordLog, met: Set<string>): BadInput {
  if (met.size > 0)
    return new BadInput(`${fileName}: there is no such hospital. The records have ${listed([...met].map(quoted))}`);
  const classes =
    otherClasses.size > 0 ? ` These classes of patient were not counted: ${listed([...otherClasses], 20)}.` : "";
  const cause = `${fileName}: there is no inpatient stay in its ${formatCount(tally.read, "record")}.${classes}`;
  return new BadInput([cause, ...warnings.list(fileName)].join("\n"));
}

/** Counts the inpatients in HL7 v2 ADT messages or FHIR Encounters. The files are streamed, and may come in any order. */
export async function readRecords(files: RecordFile[], given: ReadOptions = {}): Promise<CountedRecords> {
  const options = parseInput(readOptionsSchema, given, "Reading options");
  const name = listed(
    files.map((file) => file.name),
    1,
  );
  const log = new RecordLog(name, options);
  const [format, readable] = await filesOfOneFormat(files, log);
  await refuseTooMany(name, format, readable, options.encoding);
  const reader = await readerFor(format, log);
  for (const file of readable) await reader.read(await textOf(file, options.encoding));

  const book = new StayBook(options);
  const met = new Set<string>();
  const named = hospitalNamer(log, met);
  const start = reader.finish((placements) => book.add(placements.flatMap(named)));
  if (book.everyone.size === 0) throw nothingToCount(log, met);
  warnOfAbsentHospitals(log, met);
  if (log.strangeClasses.size > 0) {
    const classes = listed([...log.strangeClasses], 20);
    log.warnOfAll(
      "classes",
      `these classes of patient were not counted: ${classes}. If any is in a bed, give the inpatient classes`,
    );
  }
  const counted = countStays(log, book, log.clock, start);
  const { asOf: _onlyForTheseFiles, ...remember } = options;
  return {
    ...counted,
    records: log.tally,
    warnings: log.warnings.list(name),
    understanding: {
      layout: format,
      encoding: options.encoding ?? null,
      separator: null,
      sheets: [],
      tables: [],
      dateOrder: null,
      numberStyle: null,
      hospitals: [...met].sort(byText).map((id) => ({ id, name: null })),
      remember,
    },
  };
}
