import type { Covariate } from "@surgeplan/domain";
import { type Supplement, storedAs } from "../load-supplements.ts";

/** A value given again for the same day and publication replaces the old one. */
function joined(name: string, parts: Covariate[]): Covariate[] {
  return [...Map.groupBy(parts, ({ hospital }) => hospital)].map(([hospital, series]) => {
    const points = new Map(series.flatMap((one) => one.points).map((point) => [point.date + point.published, point]));
    return { name, hospital, points: [...points].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, point]) => point) };
  });
}

/** A covariate grows from file to file. Any other supplement replaces the stored one. */
export function extendCovariates(stored: Supplement[], incoming: Supplement[]): Supplement[] {
  return incoming.map((supplement) => {
    const old = storedAs(stored, supplement);
    if (supplement.kind !== "covariates" || old?.kind !== "covariates") return supplement;
    return { ...supplement, content: joined(supplement.name, [...old.content, ...supplement.content]) };
  });
}
