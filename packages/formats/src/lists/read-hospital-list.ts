import type { ListedHospital } from "@surgeplan/domain";
import type { ReadOptions } from "../options.ts";
import type { InputFile } from "../source/sheet.ts";
import { findTable, warnOfUnused } from "../table/find-table.ts";
import { filled } from "../table/header.ts";
import { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import type { ReadResult } from "../understanding.ts";
import { HOSPITAL_VOCABULARY, HospitalBook } from "./hospital-book.ts";

export interface HospitalList extends ReadResult {
  hospitals: ListedHospital[];
}

export async function readHospitalList(file: InputFile, options: ReadOptions = {}): Promise<HospitalList> {
  const reading = await Reading.of(file, options);
  const table = await findTable(reading, HOSPITAL_VOCABULARY, ["hospital"]);
  const labels = new RowLabels(table);
  const book = new HospitalBook(table);
  const hasDetails = Object.keys(table.at).length > 1;
  await eachRow(table, (row) => {
    if (labels.isTotal(row)) return skip(table, row, "a total");
    const id = table.text(row, "hospital");
    if (id === "") return skip(table, row, "a row with no hospital");
    if (hasDetails && filled(row).length === 1 && /^[*(#]|: |( \S+){7}/.test(id))
      return skip(table, row, "a row with no figures");
    if (reading.roster.enrol(table, row, id)) book.record(id, row);
  });
  reading.roster.checkChoice();
  const hospitals = book.hospitals();
  if (hospitals.length === 0) throw reading.emptiness("hospitals");
  warnOfUnused(table);
  return { hospitals, ...reading.finish("long", [table]) };
}
