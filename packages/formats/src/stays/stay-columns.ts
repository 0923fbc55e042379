import { isNumber } from "../cells/number-forms.ts";
import { keyOf, keysOf } from "../cells/words.ts";
import type { Row } from "../source/sheet.ts";
import { findHeader } from "../table/header.ts";
import type { Reading } from "../table/reading.ts";
import { Table } from "../table/table.ts";
import { ADMISSIONS, CENSUS, fit, HOSPITAL, isDate, names, VALUE, type Vocabulary } from "../table/vocabulary.ts";
import { hasUnexplainedDates, namesPatients } from "./patient-rows.ts";

const NOT_THE_DAY = /expect|plan|estimat|predict|birth|\bedd\b|ready|status|destination|source|type|method/;

function numbered(things: string): string {
  return things
    .split(",")
    .flatMap((thing) => ["id", "no", "nr", "num", "number", "key", "ref"].map((suffix) => `${thing} ${suffix}`))
    .join();
}

const STAY_IDS = `${numbered("stay, encounter, enc, visit, spell, hospital spell, provider spell, admission, hadm, account, case, fall, séjour")},
  encounter, visit, spell, csn, pat enc csn id, fin, fallnummer, aufnahmenummer, nda, numéro de séjour, id séjour, episodio, opnamenummer`;
const PATIENT_IDS = `${numbered("patient, pat, subject, person, nhs, chi, medical record")}, patient, mrn, ipp, nhc, patientennummer, 患者ID`;

export const STAY_VOCABULARY: Vocabulary = [
  [
    "admitted",
    {
      names: names(
        "admitted",
        `admission, admit, admission date, admit date, date admitted, date of admission, admitted at, admitted on, admittime,
         admidate, aufnahme, aufnahmedatum, eintritt, entrée, date entrée, date d'entrée, ingreso, fecha ingreso, fecha de ingreso,
         data ricovero, data ingresso, dt inter, opname, opnamedatum, 入院日, 入院日期`,
        "arrival, arrived, arrival date, start, start date, in, date in, intime, from",
      ),
      mentions: /admi[st]|\badm\b|aufnahme|ingres|entree|entrada|opname|arriv/,
      never: NOT_THE_DAY,
      holds: isDate,
    },
  ],
  [
    "discharged",
    {
      names: names(
        "discharged",
        `discharge, discharge date, date discharged, date of discharge, discharged at, discharged on, dischtime, disdate, entlassung,
         entlassungsdatum, austritt, sortie, date sortie, date de sortie, alta, fecha alta, fecha de alta, egreso, data dimissione,
         dt saida, ontslag, ontslagdatum, separation date, 退院日, 出院日期`,
        "departure, departed, departure date, left, end, end date, stop, out, date out, outtime, to",
      ),
      mentions: /disch|\bdc\b|entlass|sortie|\balta\b|egreso|dimission|saida|ontslag|depart\b|separation/,
      never: NOT_THE_DAY,
      holds: isDate,
    },
  ],
  // In a list of patients, a name, a code or a region is theirs and not the hospital's.
  ["hospital", { ...HOSPITAL, names: HOSPITAL.names.slice(0, 4), lastResorts: undefined }],
  ["stayId", { names: names(STAY_IDS, PATIENT_IDS, "episode id, episode, id"), descriptive: true }],
  [
    "unit",
    {
      names: names(
        "ward, ward code, ward name, unit, nursing unit, care unit, station, unité, reparto, afdeling",
        "department, dept, service, location",
      ),
      descriptive: true,
    },
  ],
];

/** A column of an unknown name that a person chose is taken to identify the stay. */
export function identifiedBy(header: string): "stay" | "patient" {
  return keysOf(`${PATIENT_IDS}, id`).has(keyOf(header)) ? "patient" : "stay";
}

export const ROWS_LOOKED_AT = 200;

export function looksLikeStays(reading: Reading, sheet: string | null, rows: Row[]): boolean {
  const { columns, headerRow } = reading.options;
  if (columns?.admissions || columns?.census) return false;
  const table = new Table(
    reading,
    findHeader(sheet, rows.slice(0, ROWS_LOOKED_AT), STAY_VOCABULARY, headerRow),
    STAY_VOCABULARY,
  );
  if (namesPatients(table)) return true;
  const { admitted, discharged, stayId } = table.at;
  const holdsDates = (column: number): boolean => table.samples(column).some(isDate);
  if (admitted === undefined || !holdsDates(admitted)) return hasUnexplainedDates(table);
  const endsAreDates = discharged !== undefined && (holdsDates(discharged) || table.samples(discharged).length === 0);
  const isCount = (column: number): boolean =>
    [ADMISSIONS, CENSUS, VALUE].some((term) => fit(term, table.names[column] ?? "") > 0) &&
    table.samples(column).some(isNumber);
  // Counts may be dated by "admission date", or for a period from a start to an end.
  if (!table.unused().some(isCount)) return endsAreDates || stayId !== undefined;
  return endsAreDates && !/^(start|from)/i.test(table.names[admitted] ?? "");
}
