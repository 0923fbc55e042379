import { keyOf, wordsOf } from "../cells/words.ts";
import { MEASURES, type Measure, type ReadOptions } from "../options.ts";
import { OpenQuestion } from "../question.ts";
import type { Cell } from "../source/sheet.ts";
import { filled } from "../table/header.ts";
import type { Table } from "../table/table.ts";
import { ADMISSIONS, CENSUS, FIT, fit, type Term } from "../table/vocabulary.ts";
import { listed, quoted } from "../wording.ts";

export const MEASURE_TERMS: Record<Measure, Term> = { admissions: ADMISSIONS, census: CENSUS };

const RATE =
  /\b(per|pro|pour|par|por|cada|je) (\d+ ?[km]?|million\w*|millon|mille?|mil|thousand|hundred|capita|head|pop\w*|einwohner|habitant\w*|beds?)\b|per(million|capita|\d)|\b(incidence|inzidenz|incidencia|share|proportion|anteil|index)\b/;
/** A week has its own question. */
const SEVERAL_DAYS =
  /\b(([2-689]|\d\d) ?(days?|d|tage?n?|jours|dias|giorni)|(48|72) ?(h|hrs?|hours?)|\d+ weeks|fortnight\w*|(last|past|this|per) month|monthly)\b/;

/** Asks about a column or a label that names a rate or a sum, unless the person chose it. */
export function requireDailyCount(table: Table, label: Cell, measure: Measure): void {
  const { columns, period } = table.reading.options;
  const words = wordsOf(label);
  const isSum = measure === "admissions" && SEVERAL_DAYS.test(words) && !period;
  if (columns?.[measure] || !(isSum || RATE.test(words))) return;
  throw new OpenQuestion(table.place(), {
    about: "columns",
    text: `${quoted(label)} looks like ${isSum ? "a sum over several days" : "a rate"}, and a history needs each day's count of patients. What should be done?`,
    choices: [
      { label: `Leave it out, and read no ${measure}`, answer: { columns: { [measure]: null } } },
      { label: "It is each day's count after all", answer: { columns: { [measure]: String(label) } } },
    ],
  });
}

/** The one measure that a title or label speaks of. */
export function measureIn(label: Cell): Measure | undefined {
  if (MEASURES.every((measure) => keyOf(label).includes(measure))) return undefined;
  const spoken = MEASURES.filter((measure) => fit(MEASURE_TERMS[measure], label) >= FIT.mentioned);
  return spoken.length === 1 ? spoken[0] : undefined;
}

export function sheetChosenFor(options: ReadOptions, measure: Measure): string | undefined {
  if (options.sheet !== undefined) return undefined;
  return measure === "admissions" ? options.admissionsSheet : options.censusSheet;
}

/** What a table of one measure counts. The nearest label decides, so a report's general title comes last. */
export function measureOfTable({ reading, block }: Table, alone: boolean): Measure | undefined {
  const { options, fileName } = reading;
  const bySheet = MEASURES.find((measure) => {
    const chosen = sheetChosenFor(options, measure);
    return chosen !== undefined && reading.sheetNamed(chosen).name === block.sheet;
  });
  if (bySheet ?? options.measure) return bySheet ?? options.measure;
  const titles = block.titles.slice(-20).toReversed().flatMap(filled);
  const corner = block.header.cells[0] ?? "";
  const general = alone ? [...titles, fileName.split(/[\\/]/).at(-1) ?? ""] : titles.slice(0, 1);
  return [corner, block.sheet ?? "", ...general].map(measureIn).find(Boolean);
}

export function askForMeasure(table: Table): OpenQuestion {
  return new OpenQuestion(table.place(), {
    about: "measure",
    text: "nothing says whether these figures are admissions or census. Which are they?",
    choices: [
      { label: "Admissions: patients who arrived that day", answer: { measure: "admissions" } },
      { label: "Census: patients in a bed that day", answer: { measure: "census" } },
    ],
  });
}

/** For a table that names the measure in a column: which of that column's values is which measure. */
export function measuresByLabel(table: Table): Map<Cell, Measure> {
  const labels = [...new Set(table.cellsIn([table.at.measure]))].flatMap((cell) => cell || []).slice(0, 1000);
  const choices = (measure: Measure, among: Cell[]): OpenQuestion =>
    new OpenQuestion(table.place(), {
      about: "columns",
      text: `which of ${listed(among.map(quoted))} is ${measure}?`,
      choices: among.map((label) => ({ label: String(label), answer: { columns: { [measure]: String(label) } } })),
    });
  const byLabel = new Map<Cell, Measure>();
  for (const measure of MEASURES) {
    const chosen = table.reading.options.columns?.[measure];
    if (chosen === null) continue;
    const fitOf = (label: Cell): number =>
      chosen ? Number(keyOf(label) === keyOf(chosen)) : fit(MEASURE_TERMS[measure], label);
    const best = Math.max(0, ...labels.map(fitOf));
    const matches = labels.filter((label) => best > 0 && fitOf(label) === best);
    if (chosen && matches.length === 0) throw choices(measure, labels);
    if (new Set(matches.map(keyOf)).size > 1) throw choices(measure, matches);
    for (const label of matches) requireDailyCount(table, label, measure);
    for (const label of matches) byLabel.set(label, measure);
  }
  if (byLabel.size === 0)
    throw choices(table.reading.options.columns?.admissions === null ? "census" : "admissions", labels);
  const others = labels.filter((label) => !byLabel.has(label)).map(quoted);
  if (others.length > 0)
    table.reading.warn("measures", `${table.place()}: the rows for ${listed(others)} were not used`);
  return byLabel;
}

/** A title or a file's name is weaker evidence than a header or a sheet's name, so the person is told. */
export function warnOfInferredMeasure(table: Table): void {
  const { reading, block, measure } = table;
  if (!measure || reading.options.measure || sheetChosenFor(reading.options, measure)) return;
  if ([block.header.cells[0] ?? "", block.sheet ?? ""].some((label) => measureIn(label) === measure)) return;
  reading.warn("measure", `${table.place()}: read as ${measure}, going by a title or the file's name`);
}
