// CDC's NHSN Hospital Respiratory Data: what a US hospital uploads, and the totals that CDC publishes.
import { dayNumber } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { keyOf } from "../cells/words.ts";
import type { Measure, ReadOptions } from "../options.ts";
import { OpenQuestion } from "../question.ts";
import type { Table } from "../table/table.ts";
import { listed, quoted } from "../wording.ts";
import type { FigureColumn, TablePlan } from "./table-plan.ts";

type Disease = NonNullable<ReadOptions["disease"]>;
type Patients = NonNullable<ReadOptions["patients"]>;
/** "" is every age. */
type Age = "" | "adult" | "ped";

const DISEASES: Record<Disease, { code: string; label: string }> = {
  "covid-19": { code: "c19", label: "COVID-19" },
  influenza: { code: "flu", label: "Influenza" },
  rsv: { code: "rsv", label: "RSV" },
  all: { code: "", label: "Every occupied bed, whatever the cause" },
};

const PATIENTS: Record<Patients, { age: Age; icu: boolean; label: string }> = {
  all: { age: "", icu: false, label: "All inpatients" },
  adult: { age: "adult", icu: false, label: "Adult inpatients" },
  paediatric: { age: "ped", icu: false, label: "Children" },
  icu: { age: "", icu: true, label: "All patients in intensive care" },
  "adult-icu": { age: "adult", icu: true, label: "Adults in intensive care" },
  "paediatric-icu": { age: "ped", icu: true, label: "Children in intensive care" },
};

const AGE_BAND = "\\d+(to\\d+|plus)";

const BANDS = { adult: 4, ped: 2, "": 6 };

export function isUnknownAge(header: string): boolean {
  return keyOf(header).endsWith("newadmunk");
}

/** The columns that hold something and have the whole of `pattern` as their name. */
function columnsNamed(table: Table, pattern: string): number[] {
  const name = new RegExp(`^(${pattern})$`);
  const columns = [...table.names.keys()].filter((column) => name.test(keyOf(table.names[column] ?? "")));
  return columns.filter((column) => table.samples(column).length > 0);
}

/** A total where the file has one, or else its parts. */
function columnsOf(table: Table, total: string, parts: string): number[] {
  const [column] = columnsNamed(table, total);
  return column === undefined ? columnsNamed(table, parts) : [column];
}

/** A file may have the bands of one age, and only the total of the other. */
function admissionColumns(table: Table, stem: string, age: Age): number[] {
  const ofAge = (one: Age): number[] => columnsOf(table, stem + one, stem + one + AGE_BAND);
  if (age) return ofAge(age);
  const [total] = columnsNamed(table, stem);
  if (total !== undefined) return [total];
  return [...ofAge("ped"), ...ofAge("adult"), ...columnsNamed(table, `${stem}unk`)];
}

function figuresFor(table: Table, disease: Disease, patients: Patients): FigureColumn[] {
  const { age, icu } = PATIENTS[patients];
  const ages = age || "(adult|ped)";
  const confirmed = `(total|num)conf${DISEASES[disease].code}`;
  const inBeds = disease === "all" ? `num${icu ? "icu" : "inpt"}bedsocc` : `${confirmed}${icu ? "icu" : "hosp"}pats`;
  const columns: [Measure, number[]][] = [
    // The form does not ask who was admitted to intensive care.
    ["admissions", icu || disease === "all" ? [] : admissionColumns(table, `${confirmed}newadm`, age)],
    ["census", columnsOf(table, inBeds + age, inBeds + ages)],
  ];
  return columns.flatMap(([measure, [column, ...plus]]) =>
    column === undefined ? [] : { column, measure, ...(plus.length > 0 && { plus }) },
  );
}

function choose<Name extends string>(
  table: Table,
  about: "disease" | "patients",
  all: Record<Name, { label: string }>,
  isReported: (name: Name) => boolean,
): Name {
  const names = (Object.keys(all) as Name[]).filter(isReported);
  const chosen = table.reading.options[about];
  const [only, ...others] = names.filter((name) => name === chosen || !chosen);
  if (only && others.length === 0) return only;
  if (names.length === 0) throw table.fault(undefined, undefined, "this NHSN return has no counts of patients");
  const what = about === "disease" ? "diseases" : "groups of patients";
  const cause = chosen ? `has no figures for "${chosen}"` : `reports several ${what}`;
  throw new OpenQuestion(table.place(), {
    about,
    text: `this NHSN return ${cause}. Which should be read?`,
    choices: names.map((name) => ({ label: all[name].label, answer: { [about]: name } })),
  });
}

/** The weekly form has a row for each week, dated by its Saturday. The daily one may have a census only on Wednesdays. */
function periodOf(table: Table): ReadOptions["period"] {
  const dates = new DateReader(table.reading, () => table.cellsIn([table.at.date]));
  const found = new Set(table.block.body.flatMap((row) => dates.find(table, row, table.at.date) ?? []));
  const weekdays = new Set([...found].map((date) => dayNumber(date) % 7));
  if (weekdays.size > 1) return "day";
  // One weekday under another heading is left to the usual question.
  return /weekend/.test(keyOf(table.names[table.at.date ?? -1] ?? "")) ? "week-ending" : undefined;
}

/** CDC's published totals have a column for each measure, and need this only when a disease or group is chosen. */
export function isNhsnReturn({ names, reading: { options } }: Table): boolean {
  const keys = names.map(keyOf);
  const has = (start: RegExp): boolean => keys.some((key) => start.test(key));
  if (options.columns?.admissions || options.columns?.census) return false;
  if (has(/^totalconf(c19|flu|rsv)/)) return Boolean(options.disease ?? options.patients);
  return has(/^numconf(c19|flu|rsv)|^num(inpt|icu)bedsocc/);
}

/** How many of the form's age bands a column covers. */
function bandsIn(header: string): number {
  const key = keyOf(header);
  if (new RegExp(`${AGE_BAND}$`).test(key)) return 1;
  return BANDS[key.endsWith("adult") ? "adult" : key.endsWith("ped") ? "ped" : ""];
}

/** The mapping shows one column of a sum. A hospital may have no children, but a sum that lacks a column must not pass for the whole. */
function explainSums(table: Table, figures: FigureColumn[], patients: Patients): void {
  const { age } = PATIENTS[patients];
  for (const { column, plus = [], measure } of figures) {
    const names = [column, ...plus].map((at) => table.names[at] ?? "").filter((name) => !isUnknownAge(name));
    const found = names.reduce((sum, name) => sum + bandsIn(name), 0);
    const lack = found < BANDS[age] ? `, which are only ${found} of its ${BANDS[age]} age groups` : "";
    const parts = listed([column, ...plus].map((at) => quoted(table.names[at] ?? "")));
    if (lack || plus.length > 0)
      table.reading.warn("ages", `${table.place()}: ${measure} is the sum of ${parts}${lack}`);
  }
}

export function planNhsn(table: Table): TablePlan {
  const groups = Object.keys(PATIENTS) as Patients[];
  const isReported = (disease: Disease, patients: Patients): boolean => figuresFor(table, disease, patients).length > 0;
  const disease = choose(table, "disease", DISEASES, (name) => groups.some((group) => isReported(name, group)));
  const patients = choose(table, "patients", PATIENTS, (group) => isReported(disease, group));
  table.confirm("date");
  table.reading.publishersDateOrder = "month-first";
  const figures = figuresFor(table, disease, patients);
  explainSums(table, figures, patients);
  for (const { column, measure } of figures) if (measure) table.at[measure] = column;
  const { age, icu } = PATIENTS[patients];
  const open = disease === "all" ? columnsNamed(table, `num${icu ? "icu" : "inpt"}beds${age}`) : [];
  const beds = open.map((column) => ({ column, kind: "beds" as const }));
  return { layout: "cdc-nhsn", table, figures, beds, period: periodOf(table) };
}
