import { keyOf } from "../cells/words.ts";
import type { ReadOptions } from "../options.ts";
import type { Reading } from "../table/reading.ts";
import type { Layout } from "../understanding.ts";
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

export function publisherOf({ table }: TablePlan): Layout | undefined {
  if (nhsEnglandSheets(table.reading)) return "nhs-england";
  const keys = table.names.map(keyOf);
  return SIGNATURES.find(([, signature]) => keys.some((key) => signature.test(key)))?.[0];
}

/** US HHS reports each day's admissions on the day after. */
export function isForDayBefore(header: string): boolean {
  return /^previousdayadmission/.test(keyOf(header));
}
