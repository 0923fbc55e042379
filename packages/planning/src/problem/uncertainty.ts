import { at, meanOver, rounded, type Series } from "@surgeplan/forecasting/math";
import { probit, quantileSorted } from "simple-statistics";
import type { z } from "zod";
import { CAUTION, type cautionSchema } from "../scenario/schema.ts";
import type { Demand } from "./assemble.ts";
import type { Outlook } from "./outlook.ts";

const FEWEST_PAST_ERRORS = 4;

/** The set of futures that a plan must hold for. Without a record of past errors, only the band and Γ2 limit it. */
export function uncertaintyOf(
  outlook: Outlook,
  nominal: Series,
  caution: z.output<typeof cautionSchema>,
  pastErrors: number[] = [],
): Demand["uncertainty"] {
  const preset = CAUTION[caution.level];
  const interval = caution.interval ?? preset.interval;
  if (interval === 0) return undefined;
  const z = probit(0.5 + interval / 2);
  const pastError =
    pastErrors.length < FEWEST_PAST_ERRORS
      ? undefined
      : rounded(quantileSorted(pastErrors, preset.pastErrorLevel || interval));
  return {
    lower: outlook.map((quantile, day) => Math.min(at(nominal, day), rounded(quantile(-z)))),
    upper: outlook.map((quantile, day) => Math.max(at(nominal, day), rounded(quantile(z)))),
    totalError: caution.totalError ?? pastError,
    rampFactor: caution.rampFactor ?? preset.rampFactor,
    // A count moves by about its square root from day to day, however flat the forecast.
    rampFloor: rounded(Math.max(1, Math.sqrt(meanOver(nominal, 0, nominal.length)))),
  };
}
