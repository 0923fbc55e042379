import { isNumber } from "../cells/number-forms.ts";
import { isTotal } from "../cells/words.ts";
import { MEASURES, type Measure } from "../options.ts";
import type { Choice } from "../question.ts";
import { Table } from "../table/table.ts";
import { DATE, FIT, fit } from "../table/vocabulary.ts";
import { listed, quoted } from "../wording.ts";
import { askForMeasure, MEASURE_TERMS, measureOfTable } from "./measures.ts";
import type { FigureColumn, TablePlan } from "./table-plan.ts";

export const ACROSS: Choice = { label: "None: each column is a hospital", answer: { hospitalsAcross: true } };

/** "North admissions", "census_North" or "North (census)". */
function splitHeader(label: string): { hospital: string; measure: Measure } | undefined {
  const halves = [...label.matchAll(/[\s_:|(-]+/g)].slice(0, 20).flatMap(({ 0: mark, index }) => {
    const left = label.slice(0, index);
    const right = label.slice(index + mark.length, mark.includes("(") ? -1 : undefined);
    return [
      { hospital: left, word: right },
      { hospital: right, word: left },
    ];
  });
  const [best] = halves
    .filter(({ hospital, word }) => hospital !== "" && !word.includes("("))
    .flatMap(({ hospital, word }) =>
      MEASURES.map((measure) => ({ hospital, measure, fit: fit(MEASURE_TERMS[measure], word) })),
    )
    .sort((a, b) => b.fit - a.fit);
  return best && best.fit >= FIT.named ? { hospital: best.hospital, measure: best.measure } : undefined;
}

function countColumns(table: Table): number[] {
  return [...table.block.header.cells.keys()].filter((column) => {
    const samples = table.samples(column);
    const isNamed = table.block.header.cells[column] !== "" && column !== table.at.date;
    return (
      isNamed &&
      (samples.length === 0 || samples.some(isNumber)) &&
      !/^(week|year|month|day|row|no)$/i.test(table.names[column] ?? "")
    );
  });
}

function datesRepeat(table: Table): boolean {
  const dates = [...table.cellsIn([table.at.date]).take(1000)].filter(Boolean);
  return new Set(dates).size < dates.length * 0.75;
}

/** A column for each hospital, or for each hospital and measure; `undefined` unless the table clearly is that. */
export function planHospitalsAcross(long: Table, alone: boolean): TablePlan | undefined {
  const { reading, block, at } = long;
  const { hospitalsAcross: chosen, hospital, columns: mapped = {} } = reading.options;
  const hasHospitals = at.hospital !== undefined || hospital !== undefined;
  const measuresMapped = MEASURES.some((measure) => mapped[measure]) || at.value !== undefined;
  if (!(chosen ?? (at.date !== undefined && !hasHospitals && !measuresMapped && !datesRepeat(long)))) return undefined;

  const table = new Table(reading, block, [["date", DATE]]);
  if (at.date !== undefined) table.at.date ??= at.date;
  const columns = countColumns(table);
  const split = columns.flatMap((column) => {
    const parts = splitHeader(table.names[column] ?? "");
    return parts ? [{ column, ...parts }] : [];
  });
  const names = new Set(split.map((figure) => figure.hospital));
  const inPairs = names.size > 1 && split.length === 2 * names.size;
  const measure = split.length > 0 ? undefined : measureOfTable(table, alone);
  const plain = measure && at.admissions === undefined && at.census === undefined && columns.length > 1;
  if (!chosen && !inPairs && !plain) return undefined;

  table.confirm("date");
  if (split.length === 0 && !measure) throw askForMeasure(table);
  table.measure = measure ?? null;
  const all: FigureColumn[] = measure
    ? columns.map((column) => ({ column, measure, hospital: table.names[column] }))
    : split;
  const figures = all.filter((figure) => !isTotal(figure.hospital ?? ""));
  const read = listed([...new Set(figures.map((figure) => quoted(figure.hospital ?? "")))]);
  if (!chosen) reading.warn("across", `${table.place()}: the columns were taken for the hospitals ${read}`);
  return { layout: "hospitals-across", table, figures };
}
