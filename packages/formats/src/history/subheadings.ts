import { keyOf } from "../cells/words.ts";
import { BED_KINDS, MEASURES, type Measure } from "../options.ts";
import { OpenQuestion } from "../question.ts";
import type { Table } from "../table/table.ts";
import { fit } from "../table/vocabulary.ts";
import { listed, quoted } from "../wording.ts";
import { MEASURE_TERMS, measureIn, requireDailyCount } from "./measures.ts";
import { bedKindIn } from "./open-beds.ts";
import type { TablePlan } from "./table-plan.ts";

/** One of several columns under a date. */
export interface Subheading {
  column: number;
  dateAt: number;
  label: string;
}

function ask(table: Table, measure: Measure, labels: string[]): OpenQuestion {
  return new OpenQuestion(table.place(), {
    about: "columns",
    text: `each date has the columns ${listed(labels.map(quoted))}. Which is ${measure}?`,
    choices: labels.map((label) => ({ label, answer: { columns: { [measure]: label } } })),
  });
}

/** Whether two of these stand under one date. If not, they are one column that was renamed along the way. */
function areRivals(subheadings: Subheading[]): boolean {
  return new Set(subheadings.map(({ dateAt }) => dateAt)).size < subheadings.length;
}

/** Of rivals such as "Adult beds occupied" and "Total beds occupied", the total. */
function preferringTotal(subheadings: Subheading[]): Subheading[] {
  const totals = subheadings.filter(({ label }) => /^total\b/i.test(label));
  return areRivals(subheadings) && totals.length > 0 ? totals : subheadings;
}

function labelsOf(subheadings: Subheading[]): string[] {
  return [...new Set(subheadings.map(({ label }) => label))];
}

function subheadingsFor(table: Table, all: Subheading[], measure: Measure): Subheading[] {
  const chosen = table.reading.options.columns?.[measure];
  if (chosen === null) return [];
  const labels = labelsOf(all);
  const fits = labels.filter((label) => (chosen ? keyOf(label) === keyOf(chosen) : measureIn(label) === measure));
  if (chosen && fits.length === 0) throw ask(table, measure, labels);
  const found = preferringTotal(all.filter(({ label }) => fits.includes(label)));
  if (!areRivals(found) || labelsOf(found).length === 1) return found;
  const fitOf = ({ label }: Subheading): number => fit(MEASURE_TERMS[measure], label);
  const best = Math.max(...found.map(fitOf));
  const likeliest = found.filter((subheading) => fitOf(subheading) === best);
  if (areRivals(likeliest)) throw ask(table, measure, labelsOf(likeliest));
  return likeliest;
}

/** Which of the columns under each date are admissions, census and beds. */
export function figuresUnder(table: Table, all: Subheading[]): Pick<TablePlan, "figures" | "beds"> {
  const figures = MEASURES.flatMap((measure) =>
    subheadingsFor(table, all, measure).map((one) => ({ ...one, measure })),
  );
  if (figures.length === 0) throw ask(table, table.reading.options.measure ?? "census", labelsOf(all));
  for (const { label, measure } of figures) requireDailyCount(table, label, measure);
  const used = labelsOf(figures);
  const beds = BED_KINDS.flatMap((kind) => {
    const found = preferringTotal(all.filter(({ label }) => !used.includes(label) && bedKindIn(label) === kind));
    return areRivals(found) || table.reading.options.addUp ? [] : found.map((one) => ({ ...one, kind }));
  });
  const unused = labelsOf(all).filter((label) => !used.includes(label) && !labelsOf(beds).includes(label));
  if (unused.length > 0) table.reading.warn("unused", `${table.place()}: not used: ${listed(unused.map(quoted))}`);
  return { figures, beds };
}
