import { isoDateSchema } from "@surgeplan/domain";
import { z } from "zod";

export const hospitalStaySchema = z.object({
  hospital: z.string(),
  /** `system`: this hospital has too little data of its own. `assumed`: so has the whole system. */
  from: z.enum(["history", "list", "table", "mean", "system", "assumed"]),
  family: z.enum(["gamma", "log-normal", "weibull"]).nullable(),
  meanDays: z.number(),
  /** Days from an admission's date until it shows in the census; below 0 when admissions are reported late. */
  lagDays: z.int(),
  /** The share in a bed 0, 1, 2… days after admission. */
  stay: z.array(z.number()),
  /** The census that the admissions and this stay explain, beside the reported one. `null` without both series. */
  check: z
    .object({
      start: isoDateSchema,
      observed: z.array(z.number().nullable()),
      fitted: z.array(z.number()),
      meanAbsoluteError: z.number(),
    })
    .nullable(),
});
export type HospitalStay = z.output<typeof hospitalStaySchema>;
