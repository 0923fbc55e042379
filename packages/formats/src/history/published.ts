import { keyOf } from "../cells/words.ts";
import type { ReadOptions } from "../options.ts";
import type { Sheet } from "../source/sheet.ts";
import type { Reading } from "../table/reading.ts";
import type { Layout } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";
import type { TablePlan } from "./table-plan.ts";

const NHS_ENGLAND = { admissionsSheet: "Hosp ads & diag", censusSheet: "All beds COVID" };

/** Columns that only one publisher has. The vocabulary knows which are admissions and census. */
const SIGNATURES: [Layout, RegExp][] = [
  ["us-hhs", /^(previousdayadmission|totaladultpatientshosp)/],
  ["cdc-nhsn", /^(totalconf(c19|flu|rsv)|totalcovid19admissions|totalpatientshospitalizedwith)/],
  ["sciensano", /^nrreporting$/],
];

/** The NHS England workbook has a dozen sheets that sound like admissions or census. These two are the totals. */
export function nhsEnglandSheets({ source }: Reading): ReadOptions | undefined {
  const present = new Set(source.sheets.map(({ name }) => keyOf(name ?? "")));
  return Object.values(NHS_ENGLAND).every((name) => present.has(keyOf(name))) ? NHS_ENGLAND : undefined;
}

/** The daily situation report's sheet of general and acute beds, under each year's name for it. */
function sitrepBeds({ source }: Reading): Sheet | undefined {
  const named = (key: string): Sheet | undefined => source.sheets.find(({ name }) => keyOf(name ?? "") === key);
  return named("totalgabeds") ?? named("gabeds") ?? named("adultgabeds");
}

/** A SitRep's other sheets count ambulances, closures and other kinds of bed. They are read only when chosen. */
export function sitrepSheets(reading: Reading): Sheet[] | undefined {
  const beds = sitrepBeds(reading);
  if (!beds) return undefined;
  const { admissionsSheet, censusSheet } = reading.options;
  const census = censusSheet ? reading.sheetNamed(censusSheet) : beds;
  const emergencies = reading.sheets().find(({ name }) => keyOf(name ?? "") === "emergencyadmissions");
  const admissions = admissionsSheet ? reading.sheetNamed(admissionsSheet) : census === beds && emergencies;
  const sheets = [...new Set([census, ...(admissions ? [admissions] : [])])];
  if (admissions && admissions === emergencies) {
    reading.warn("emergency", `${reading.fileName}: its admissions are emergencies only, but its census is everyone`);
  }
  const unread = reading.sheets().flatMap((sheet) => (sheets.includes(sheet) ? [] : quoted(sheet.name ?? "")));
  if (unread.length > 0) reading.warn("unread", `${reading.fileName}: not read: the sheets ${listed(unread, 20)}`);
  return sheets;
}

export function publisherOf({ table }: TablePlan): Layout | undefined {
  if (sitrepBeds(table.reading)) return "nhs-sitrep";
  if (nhsEnglandSheets(table.reading)) return "nhs-england";
  const keys = table.names.map(keyOf);
  return SIGNATURES.find(([, signature]) => keys.some((key) => signature.test(key)))?.[0];
}

/** US HHS reports each day's admissions on the day after. */
export function isForDayBefore(header: string): boolean {
  return /^previousdayadmission/.test(keyOf(header));
}
