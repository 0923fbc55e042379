import type { FileKind, ReadOptions } from "@surgeplan/formats";
import type { ReactNode } from "react";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { DISEASE_NAMES, PATIENT_NAMES } from "./kinds.ts";

interface Props {
  kind: FileKind;
  sheets: string[];
  /** The file is an NHSN return, which reports several diseases and groups of patients. */
  isNhsn?: boolean;
  options: ReadOptions;
  onChange(options: ReadOptions): void;
}

type Choices = [value: string, label: string][];

const DATE_ORDERS: Choices = [
  ["day-first", "Day first: 31/12/2026"],
  ["month-first", "Month first: 12/31/2026"],
  ["year-first", "Year first: 26/12/31"],
];
const NUMBER_STYLES: Choices = [
  ["decimal-point", "1,234.5"],
  ["decimal-comma", "1.234,5"],
];
const MEASURES: Choices = [
  ["admissions", "Admissions"],
  ["census", "Census"],
];
const PERIODS: Choices = [
  ["day", "One day"],
  ["week-starting", "The week that starts on its date"],
  ["week-ending", "The week that ends on its date"],
];
const ENCODINGS: Choices = [
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["shift_jis", "Japanese"],
  ["gbk", "Chinese"],
];

/** The settings beside the columns. An empty one is worked out from the file. */
export function ReadingOptions({ kind, sheets, isNhsn, options, onChange }: Props): ReactNode {
  const set = (name: keyof ReadOptions, value: string | number): void => {
    const { [name]: _old, ...rest } = options;
    onChange(value === "" ? rest : { ...rest, [name]: value });
  };
  const choice = (name: keyof ReadOptions, label: string, choices: Choices): ReactNode => (
    <SelectField
      label={label}
      value={String(options[name] ?? "")}
      onChange={({ target }) => set(name, target.value)}
      options={[["", "Work it out"], ...choices].map(([value = "", text = ""]) => ({ value, label: text }))}
    />
  );
  const sheetChoices: Choices = sheets.map((sheet) => [sheet, sheet]);
  const hasDates = kind !== "units" && kind !== "hospitals" && kind !== "stay-table";
  return (
    <>
      {isNhsn && choice("disease", "Disease", Object.entries(DISEASE_NAMES))}
      {isNhsn && choice("patients", "Patients", Object.entries(PATIENT_NAMES))}
      {sheets.length > 1 && choice("sheet", "Read only the sheet", sheetChoices)}
      {sheets.length > 1 && kind === "history" && choice("admissionsSheet", "Sheet of admissions", sheetChoices)}
      {sheets.length > 1 && kind === "history" && choice("censusSheet", "Sheet of the census", sheetChoices)}
      <TextField
        label="Row of the headings"
        hint="0 if there are none."
        type="number"
        min={0}
        value={options.headerRow ?? ""}
        onChange={({ target }) => set("headerRow", target.value && Number(target.value))}
      />
      {hasDates && choice("dateOrder", "Dates are written", DATE_ORDERS)}
      {kind !== "stays" && choice("numberStyle", "Numbers are written", NUMBER_STYLES)}
      {(kind === "history" || kind === "forecast") && choice("measure", "Unlabelled figures count", MEASURES)}
      {hasDates && kind !== "stays" && choice("period", "Each figure covers", PERIODS)}
      {sheets.length === 0 && choice("encoding", "Alphabet, if names look garbled", ENCODINGS)}
      {kind !== "hospitals" && (
        <TextField
          label="It is all for one hospital"
          hint="Its code, if no column gives it."
          value={options.hospital ?? ""}
          onChange={({ target }) => set("hospital", target.value)}
        />
      )}
      {hasDates && (
        <TextField
          label="The file is as of"
          hint="The day it describes or was made."
          type="date"
          value={options.asOf ?? ""}
          onChange={({ target }) => set("asOf", target.value)}
        />
      )}
    </>
  );
}
