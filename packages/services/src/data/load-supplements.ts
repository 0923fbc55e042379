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

export const supplementKindSchema = z.enum(["covariates", "forecast", "stay"]);

/** One covariate with all its hospitals, one outside forecast, or the stays. */
export const supplementSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("covariates"), name: z.string(), content: z.array(covariateSchema) }),
  z.object({ kind: z.literal("forecast"), name: z.string(), content: quantileForecastSchema }),
  z.object({ kind: z.literal("stay"), name: z.string(), content: staySourceSchema }),
]);
export type Supplement = z.output<typeof supplementSchema>;

export function storedAs(stored: Supplement[], { kind, name }: Omit<Supplement, "content">): Supplement | undefined {
  return stored.find((one) => one.kind === kind && one.name === name);
}

export async function listSupplements({ tx }: Reading, { groupId, version }: DataRef): Promise<Supplement[]> {
  const latest = await tx.$queryRaw<{ content: unknown }[]>`
    SELECT DISTINCT ON (kind, name) kind, name, content FROM dataset
    WHERE patient_group_id = ${groupId}::uuid AND version <= ${version} AND kind <> 'units'
    ORDER BY kind, name, version DESC`;
  // JSON null marks a dataset that was removed.
  return latest.filter(({ content }) => content !== null).map((row) => supplementSchema.parse(row));
}

export async function loadSupplements(reading: Reading, data: DataRef): Promise<Supplements> {
  const all = await listSupplements(reading, data);
  return {
    covariates: all.flatMap(({ kind, content }) => (kind === "covariates" ? content : [])),
    outsideForecasts: all.flatMap(({ kind, name, content }) =>
      kind === "forecast" ? { name, forecast: content } : [],
    ),
    stay: all.find((one) => one.kind === "stay")?.content,
  };
}
