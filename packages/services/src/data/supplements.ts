import { formatCount, formatDate, formatDates, formatList, type IsoDate, typedText } from "@surgeplan/domain";
import { defineChange, defineRead, found } from "../access/use-case.ts";
import { latestData } from "./load-data.ts";
import { listSupplements, type Supplement, storedAs, supplementKindSchema } from "./load-supplements.ts";
import { findGroup, groupInput } from "./patient-groups.ts";
import { type SavedData, saveDataVersion } from "./save-data-version.ts";

export interface SupplementSummary {
  kind: Supplement["kind"];
  name: string;
  holds: string;
}

function span(dates: IsoDate[]): string {
  const [first, ...rest] = [...new Set(dates)].sort();
  return first ? formatDates(first, rest.at(-1) ?? first) : "no dates";
}

function whose(rows: { hospital: string | null }[]): string {
  const codes = new Set(rows.map(({ hospital }) => hospital));
  return codes.has(null) ? "every hospital" : formatCount(codes.size, "hospital");
}

function holds({ kind, content }: Supplement): string {
  if (kind === "covariates")
    return `${span(content.flatMap(({ points }) => points.map(({ date }) => date)))}, for ${whose(content)}`;
  if (kind === "forecast") {
    const { series, asOf } = content;
    const targets = new Set(series.map(({ target, spanDays }) => `${spanDays > 1 ? "weekly" : "daily"} ${target}`));
    const dates = span(series.flatMap((one) => one.dates));
    return `Made on ${formatDate(asOf)}: ${formatList([...targets])}, ${dates}, for ${whose(series)}`;
  }
  if (content.from === "table") return `The share still in a bed on each day, for ${whose(content.tables)}`;
  if (content.from === "list")
    return `The lengths of ${formatCount(content.stays.length, "stay")}, for ${whose(content.stays)}`;
  return "A rule for the length of stay";
}

export function summariseSupplement(supplement: Supplement): SupplementSummary {
  return { kind: supplement.kind, name: supplement.name, holds: holds(supplement) };
}

export const getSupplements = defineRead(
  { permission: "data.read", input: groupInput },
  async (reading, { groupId }): Promise<SupplementSummary[]> => {
    await findGroup(reading, groupId);
    return (await listSupplements(reading, await latestData(reading, groupId))).map(summariseSupplement);
  },
);

/** Earlier versions keep it. */
export const removeSupplement = defineChange(
  { permission: "data.change", input: groupInput.extend({ kind: supplementKindSchema, name: typedText(1000) }) },
  async (change, { groupId, kind, name }): Promise<SavedData> => {
    await findGroup(change, groupId);
    const removal = { kind, name, content: null };
    found(storedAs(await listSupplements(change, await latestData(change, groupId)), removal), "forecast input");
    return saveDataVersion(change, groupId, { source: { name: "Forecast input removed" }, supplements: [removal] });
  },
);
