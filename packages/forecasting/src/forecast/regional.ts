import type { Covariate } from "@surgeplan/domain";
import type { History } from "../history/history.ts";

/**
 * A series that names none of the history's hospitals describes wider places, as a Forecast Hub's states do. Each of
 * those places becomes a covariate of its own, for every hospital.
 */
export function withRegionsShared(covariates: readonly Covariate[], { hospitals }: History): Covariate[] {
  const isOurs = ({ hospital }: Covariate): boolean => hospital === null || hospitals.some(({ id }) => id === hospital);
  return [...Map.groupBy(covariates, ({ name }) => name).values()].flatMap((parts) =>
    parts.some(isOurs)
      ? parts
      : parts.map(({ name, hospital, points }) => ({ name: `${name} (${hospital})`, hospital: null, points })),
  );
}
