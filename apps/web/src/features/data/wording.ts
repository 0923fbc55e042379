import { formatCount, formatList } from "@surgeplan/domain";
import type { SupplementSummary, VersionSummary } from "@surgeplan/services/data";

export const SUPPLEMENT_KINDS = { covariates: "Covariate", forecast: "Outside forecast", stay: "Length of stay" };

export function describeSupplement({ kind, name }: Pick<SupplementSummary, "kind" | "name">): string {
  return `the ${SUPPLEMENT_KINDS[kind].toLowerCase()}${name && ` “${name}”`}`;
}

/** "14 hospital-days added and 2 corrected" */
export function describeVersion({ added, corrected, units, supplements }: VersionSummary): string {
  const parts = [
    added > 0 && `${formatCount(added, "hospital-day")} added`,
    corrected > 0 && `${formatCount(corrected, "hospital-day")} corrected`,
    units !== undefined && `a list of ${formatCount(units, "unit")}`,
    ...supplements.map((one) => `${describeSupplement(one)} ${one.removed ? "removed" : "loaded"}`),
  ];
  const sentence = formatList(parts.filter((part) => part !== false));
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
