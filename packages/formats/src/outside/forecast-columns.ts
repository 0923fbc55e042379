import { LOW_MIDDLE_HIGH_LEVELS } from "@surgeplan/domain";
import { keyOf } from "../cells/words.ts";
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

export function valueColumns(table: Table): { layout: Layout; columns: ValueColumn[] } {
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
