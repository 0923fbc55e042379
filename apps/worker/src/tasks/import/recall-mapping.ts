import type { ImportSettings, Mapping, Source } from "@surgeplan/services/data";
import type { Attempt } from "./read-file.ts";

/** An export that gains or loses a column is still the same export. */
const LEAST_OVERLAP = 0.7;

/** "2026-01-12-Hub_ensemble (2).csv" is "Hub_ensemble". */
export function nameWithoutDates(fileName: string): string {
  const stem = fileName.replace(/\.\w+$/, "");
  return stem.replace(/\d[\d\-_. ]{4,}\d|\(\d+\)/g, "").replace(/^[\s\-_.]+|[\s\-_.]+$/g, "") || stem;
}

export function sourceOf(fileName: string, { tables }: Attempt): Source {
  const names = tables.flatMap(({ columns }) => columns.map(({ name }) => name.toLowerCase()));
  // Where dates run across, tomorrow's headings are not today's.
  const lasting = names.filter((name) => !/^\d|\d[-/. ]\d|\d{4}/.test(name) && !name.includes("\0"));
  return { name: nameWithoutDates(fileName).toLowerCase(), columns: [...new Set(lasting)].sort() };
}

function overlap(one: Source, other: Source): number {
  const [ours, theirs] = [new Set(one.columns), new Set(other.columns)];
  return ours.intersection(theirs).size / Math.max(1, ours.union(theirs).size);
}

/** What was settled about the most recent file like this one, if there was one. */
export function recallSettings(
  mappings: Mapping[],
  source: Source,
  given: ImportSettings,
  { content }: Attempt,
): ImportSettings | undefined {
  const alike = mappings.filter(
    (mapping) =>
      overlap(mapping.source, source) >= LEAST_OVERLAP && (!given.kind || given.kind === mapping.settings.kind),
  );
  const sameName = alike.find((mapping) => mapping.source.name === source.name);
  const recalled = (sameName ?? alike[0])?.settings;
  if (!recalled) return undefined;
  if (sameName) return { ...recalled, options: { ...recalled.options, ...given.options } };

  // north.csv and south.csv can share their columns, so what a file leaves unsaid is recalled only for its own name.
  const { hospital: _hospital, measure: _measure, period: _period, hospitals, ...options } = recalled.options;
  const present = content?.understanding.hospitals.some(({ id }) => hospitals?.includes(id)) ?? true;
  return {
    kind: recalled.kind,
    matches: recalled.matches,
    options: { ...options, ...(hospitals && present && { hospitals }), ...given.options },
  };
}
