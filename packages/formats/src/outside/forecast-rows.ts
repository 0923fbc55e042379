import { addDays, type IsoDate, LOW_MIDDLE_HIGH_LEVELS } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { isNumber, NumberReader } from "../cells/numbers.ts";
import { isMissing, keyOf } from "../cells/words.ts";
import type { Row } from "../source/sheet.ts";
import { requireHospital } from "../table/find-table.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import {
  DATE,
  HOSPITAL,
  HOSPITAL_NAME,
  isDate,
  MEASURE,
  names,
  type Term,
  VALUE,
  type Vocabulary,
} from "../table/vocabulary.ts";
import type { Layout } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";

export const PUBLISHED: Term = {
  names: names(
    "published, published on, publication date, issued, issue, issue date, reference date, origin date, origin, made on",
    "forecast date, as of, as of date",
  ),
  holds: isDate,
};

export const FORECAST_VOCABULARY: Vocabulary = [
  [
    "date",
    {
      ...DATE,
      names: [...names("target end date, target date"), ...DATE.names],
      never: /reference|origin|forecast|issue|publi/,
    },
  ],
  ["published", PUBLISHED],
  ["hospital", HOSPITAL],
  ["hospitalName", HOSPITAL_NAME],
  ["measure", MEASURE],
  ["model", { names: names("model id, model, team") }],
  ["horizon", { names: names("horizon, days ahead") }],
  ["outputType", { names: names("output type", "type") }],
  ["quantile", { names: names("output type id, quantile, quantile level") }],
  [
    "low",
    {
      names: names("low, lower, lo, min, minimum, best case, optimistic, bas, basse, niedrig"),
      mentions: /\blow(er)?\b/,
    },
  ],
  [
    "high",
    {
      names: names("high, upper, hi, max, maximum, worst case, pessimistic, haut, haute, hoch"),
      mentions: /\b(high|upper)\b/,
    },
  ],
  ["value", VALUE],
  [
    "middle",
    {
      names: names(
        "middle, mid, median, medium, central",
        "most likely, likely, expected, mean, forecast, estimate, base case, moyen, mittel",
      ),
      mentions: /\b(middle|mid|median|central)\b/,
    },
  ],
];

/** One value of one forecast. */
export interface ForecastPoint {
  row: Row;
  hospital: string;
  /** As the file words it, less the horizon; empty if it has no such column. */
  target: string;
  weekly: boolean;
  published: IsoDate | undefined;
  date: IsoDate;
  /** `null` for a point forecast that is not said to be the median. */
  level: number | null;
  value: number;
}

interface ValueColumn {
  column: number;
  level?: number;
}

const QUARTILES = new Map(Object.entries({ q1: 0.25, q2: 0.5, q3: 0.75 }));

/** "q05", "p2.5", "q0.975" or "95%". */
function levelOfHeader(header: string): number | undefined {
  const match = /^(?:(?:q|p|quantile)[ _]?(\d+(?:[.,]\d+)?)|(\d+(?:[.,]\d+)?) ?%|(0[.,]\d+))$/i.exec(header);
  const text = (match?.[1] ?? match?.[2] ?? match?.[3])?.replace(",", ".");
  if (text === undefined) return undefined;
  const level = Number(text) / (text.startsWith("0.") && !header.includes("%") ? 1 : /^\d{3}$/.test(text) ? 1000 : 100);
  return level > 0 && level < 1 && text !== "100" ? Number(level.toFixed(6)) : undefined;
}

export function isHubTable({ at }: Table): boolean {
  return at.quantile !== undefined && at.value !== undefined;
}

function valueColumns(table: Table): { layout: Layout; columns: ValueColumn[] } {
  const { at } = table;
  if (at.quantile !== undefined && at.value !== undefined) {
    return {
      layout: keyOf(table.names[at.quantile] ?? "") === "quantile" ? "legacy-hub" : "hubverse",
      columns: [{ column: at.value }],
    };
  }
  const keys = table.names.map(keyOf);
  const hasQuartiles = keys.includes("q1") && keys.includes("q3") && !keys.some((key) => /^q([4-9]|\d\d)/.test(key));
  const across = table.unused().flatMap((column) => {
    const level = (hasQuartiles && QUARTILES.get(keys[column] ?? "")) || levelOfHeader(table.names[column] ?? "");
    return level ? [{ column, level }] : [];
  });
  if (across.length > 1) {
    const hasMedian = across.some(({ level }) => level === 0.5);
    const median = hasMedian || at.middle === undefined ? [] : [{ column: at.middle, level: 0.5 }];
    return { layout: "quantiles-across", columns: [...across, ...median] };
  }
  const middle = at.middle ?? at.value;
  if (middle === undefined) throw table.askForColumn("middle");
  if ((at.low === undefined) !== (at.high === undefined))
    throw table.askForColumn(at.low === undefined ? "low" : "high");
  const columns = [at.low, middle, at.high].flatMap((column, rank) =>
    column === undefined ? [] : { column, level: LOW_MIDDLE_HIGH_LEVELS[rank] },
  );
  return { layout: "low-middle-high", columns };
}

/** `undefined` for samples, probabilities and other kinds of output. */
function levelIn(table: Table, row: Row): number | null | undefined {
  const kind = keyOf(table.cell(row, "outputType") || "quantile");
  const cell = table.cell(row, "quantile");
  if (kind === "median") return 0.5;
  if (kind === "point" || kind === "mean" || (table.at.outputType === undefined && isMissing(cell))) return null;
  if (kind !== "quantile") return undefined;
  const level = Number(String(cell).replace(",", "."));
  if (level > 0 && level < 1) return Number(level.toFixed(6));
  throw table.fault(row, table.at.quantile, `${quoted(cell)} is not a quantile level between 0 and 1`);
}

export async function forecastPoints(table: Table): Promise<{ layout: Layout; points: ForecastPoint[] }> {
  const { reading, at } = table;
  // "Forecast date" with no other date and no horizon is the day that is forecast.
  if (
    at.date === undefined &&
    at.horizon === undefined &&
    keyOf(table.names[at.published ?? -1] ?? "") === "forecastdate"
  ) {
    at.date = at.published;
    delete at.published;
  }
  if (at.horizon === undefined || at.published === undefined) table.confirm("date");
  requireHospital(table);
  const { layout, columns } = valueColumns(table);
  const dates = new DateReader(reading, () => table.cellsIn([at.date, at.published]));
  const numbers = new NumberReader(reading, "amounts", () => table.cellsIn(columns.map(({ column }) => column)));
  const labels = new RowLabels(table);
  const points: ForecastPoint[] = [];
  const otherKinds = new Set<string>();

  await eachRow(table, (row) => {
    if (labels.isTotal(row)) return skip(table, row, "a total");
    if (
      !columns.some(({ column }) => isNumber(row.cells[column])) &&
      !dates.find(table, row, at.date ?? at.published)
    ) {
      return skip(table, row, "a row with no figures");
    }
    const rowLevel = isHubTable(table) ? levelIn(table, row) : null;
    const target = table.text(row, "measure").replace(/^-?\d+ (day|wk) ahead /i, "$1 ");
    if (rowLevel === undefined || /\bpeak\b/i.test(target))
      return void otherKinds.add(`${target} ${table.cell(row, "outputType")}`);
    const hospital = labels.requireHospital(row);
    if (!reading.roster.enrol(table, row, hospital)) return;
    const weekly = /\b(wk|week|weekly)\b/i.test(target);
    const published = at.published === undefined ? undefined : dates.read(table, row, at.published);
    const horizon = at.date === undefined ? numbers.read(table, row, at.horizon) : null;
    const isAhead = published && horizon !== null && Number.isInteger(horizon) && Math.abs(horizon) < 1000;
    const date = isAhead ? addDays(published, horizon * (weekly ? 7 : 1)) : dates.read(table, row, at.date);
    for (const { column, level = rowLevel } of columns) {
      const value = numbers.read(table, row, column);
      if (value === null) throw table.fault(row, column, "the value is missing");
      points.push({ row, hospital, target, weekly, published, date, level, value });
    }
  });
  reading.roster.checkChoice();
  const unread = `only quantiles are read, not ${listed([...otherKinds].map(quoted))}`;
  if (points.length === 0)
    throw reading.refusal(otherKinds.size > 0 ? unread : "there is no forecast below the header");
  if (otherKinds.size > 0) reading.warn("kinds", `${reading.fileName}: ${unread}`);
  return { layout, points };
}
