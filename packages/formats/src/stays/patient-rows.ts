import { isWrittenDate } from "../cells/date-forms.ts";
import { keyOf, keysOf } from "../cells/words.ts";
import { PUBLISHED } from "../outside/forecast-columns.ts";
import type { Table } from "../table/table.ts";
import { ADMISSIONS, CENSUS, DATE, fit, VALUE } from "../table/vocabulary.ts";

/** No table of counts has these. A surname is not among them, since a list of units may name who is in charge. */
const PERSONAL = keysOf(`mrn, medical record number, nhs number, nhs no, chi number, patient id,
  patient no, patient name, encounter id, spell id, hadm id, date of birth, birth date, dob, ssn, social security number,
  geburtsdatum, fallnummer, patientenname, date de naissance, ipp, fecha de nacimiento, data di nascita, codice fiscale,
  data de nascimento, geboortedatum, bsn, pesel, personnummer, 患者ID, 患者氏名, 生年月日, 出生日期`);

export function namesPatients(table: Table): boolean {
  return table.names.some((name, column) => PERSONAL.has(keyOf(name)) && table.samples(column).length > 0);
}

/** Two dates on each row, under headings that mean nothing to us or under none, are likeliest to be a stay's. */
export function hasUnexplainedDates(table: Table): boolean {
  const isKnown = (name: string): boolean =>
    [DATE, PUBLISHED, ADMISSIONS, CENSUS, VALUE].some((term) => fit(term, name) > 0);
  const holdsDates = (column: number): boolean => {
    const samples = table.samples(column);
    return samples.length > 1 && samples.every(isWrittenDate);
  };
  return !table.names.some(isKnown) && [...table.names.keys()].filter(holdsDates).length > 1;
}
