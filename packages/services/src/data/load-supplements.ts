import {
  type Covariate,
  covariateSchema,
  type QuantileForecast,
  quantileForecastSchema,
  type StaySource,
  staySourceSchema,
} from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import type { DataRef } from "./load-data.ts";

/** What a patient group may have beside its counts and units. */
export interface Supplements {
  covariates: Covariate[];
  outsideForecasts: { name: string; forecast: QuantileForecast }[];
  /** An imported table or list of stays. */
  stay: StaySource | undefined;
}

export async function loadSupplements({ tx }: Reading, { groupId, version }: DataRef): Promise<Supplements> {
  const latest = await tx.$queryRaw<{ kind: string; name: string; content: unknown }[]>`
    SELECT DISTINCT ON (kind, name) kind, name, content FROM dataset
    WHERE patient_group_id = ${groupId}::uuid AND version <= ${version} AND kind <> 'units'
    ORDER BY kind, name, version DESC`;
  // JSON null marks a dataset that was removed.
  const ofKind = (kind: string): typeof latest => latest.filter((row) => row.kind === kind && row.content !== null);
  return {
    covariates: ofKind("covariates").flatMap(({ content }) => z.array(covariateSchema).parse(content)),
    outsideForecasts: ofKind("forecast").map(({ name, content }) => ({
      name,
      forecast: quantileForecastSchema.parse(content),
    })),
    stay: staySourceSchema.optional().parse(ofKind("stay")[0]?.content),
  };
}
