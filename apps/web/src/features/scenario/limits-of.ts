import type { z } from "zod";

/** A number field's `min` and `max` from its setting's schema. `scale` is 100 where a share is typed as a percentage. */
export function limitsOf({ minValue, maxValue }: z.ZodNumber, scale = 1): { min?: number; max?: number } {
  const scaled = (limit: number | null): number | undefined =>
    limit !== null && Number.isFinite(limit) ? Number((limit * scale).toPrecision(12)) : undefined;
  return { min: scaled(minValue), max: scaled(maxValue) };
}
