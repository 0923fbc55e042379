import fitted from "./fit.json" with { type: "json" };
import { type Fit, fitSchema } from "./fit-schema.ts";

let parsed: Fit | undefined;

export function shippedFit(): Fit {
  parsed ??= fitSchema.parse(fitted);
  return parsed;
}
