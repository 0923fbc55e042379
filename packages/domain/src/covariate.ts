import { z } from "zod";
import { isoDateSchema } from "./calendar.ts";

/** A series that may help to predict demand: weather, cases, searches, or the middle of someone else's forecast. */
export const covariateSchema = z.object({
  name: z.string().min(1),
  /** `null` when the series holds for every hospital. */
  hospital: z.string().min(1).nullable(),
  /**
   * A value is used only by forecasts made on or after the day it was `published`. That day is before `date` for a
   * prediction. A date may come again with a later publication, which revises it. Missing values are left out.
   */
  points: z.array(z.object({ date: isoDateSchema, value: z.number(), published: isoDateSchema })),
});
export type Covariate = z.output<typeof covariateSchema>;
