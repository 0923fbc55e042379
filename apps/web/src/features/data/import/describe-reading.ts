import { formatList } from "@surgeplan/domain";
import type { Layout, TableUnderstanding } from "@surgeplan/formats";
import type { Review } from "@surgeplan/services/data";
import { DISEASE_NAMES, PATIENT_NAMES } from "./kinds.ts";

const LAYOUTS: Record<Layout, string> = {
  long: "A plain table",
  "dates-across": "A table with the dates across the top",
  "hospitals-across": "A table with a column for each hospital",
  "nhs-england": "The NHS England workbook",
  "nhs-sitrep": "NHS England’s daily situation report",
  "us-hhs": "A US HHS hospital file",
  "cdc-nhsn": "A CDC NHSN file",
  sciensano: "A Sciensano file",
  "hl7-adt": "HL7 messages",
  fhir: "FHIR Encounters",
  hubverse: "A Forecast Hub file",
  "legacy-hub": "A Forecast Hub file in the older format",
  "low-middle-high": "A forecast with low, middle and high figures",
  "quantiles-across": "A forecast with a column for each quantile",
};
const TABLES_NAMED = 4;

function place({ sheet, measure, headerRow }: TableUnderstanding): string {
  const from = sheet === null ? "" : `${measure ? `${measure} from ` : ""}the sheet “${sheet}”, `;
  return `${from}${headerRow ? `headings in row ${headerRow}` : "no headings"}`;
}

export function describeReading({ understanding, tables, settings }: Review): string {
  if (!understanding) return "This is a first guess at its columns.";
  const { layout, dateOrder, numberStyle, encoding } = understanding;
  const { only, addUp, hospital, measure, disease, patients } = settings.options;
  const more = tables.length > TABLES_NAMED ? ` and ${tables.length - TABLES_NAMED} more` : "";
  const facts = [
    `${LAYOUTS[layout]}: ${tables.slice(0, TABLES_NAMED).map(place).join("; ")}${more}`,
    dateOrder && `Dates are written ${dateOrder.replace("-", " ")}`,
    numberStyle && `Numbers have a ${numberStyle.replace("-", " ")}`,
    encoding && !/^utf/i.test(encoding) && `The text is in ${encoding}`,
    hospital && `It is all for “${hospital}”`,
    measure && `Unlabelled figures count the ${measure}`,
    disease && DISEASE_NAMES[disease],
    patients && PATIENT_NAMES[patients],
    only && `Only rows are read where ${formatList(only.map(({ column, value }) => `“${column}” is “${value}”`))}`,
    addUp && `Rows that differ in ${formatList(addUp.map((column) => `“${column}”`))} are added up`,
  ];
  return `${facts.filter(Boolean).join(". ")}.`;
}
