import {
  type Plan,
  type Problem,
  planSchema,
  problemSchema,
  type QuantileForecast,
  quantileForecastSchema,
} from "@surgeplan/domain";
import { type Forecast, forecastSchema } from "@surgeplan/forecasting/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { found } from "../access/use-case.ts";

/** What a plan was made from, beyond its problem. It is the result of the run's job. */
export interface Background {
  forecast?: Forecast | QuantileForecast | undefined;
  /** The problem before a limit on risk added its spare beds. */
  unpadded?: Problem | undefined;
}

const backgroundSchema = z.object({
  forecast: z.union([forecastSchema, quantileForecastSchema]).optional(),
  unpadded: problemSchema.optional(),
});

export async function loadDocuments({ tx }: Reading, runId: string): Promise<{ problem: Problem; plan: Plan }> {
  const { problem, plan } = found(
    await tx.runResult.findFirst({ where: { runId }, select: { problem: true, plan: true } }),
    "plan",
  );
  return { problem: problemSchema.parse(JSON.parse(problem)), plan: planSchema.parse(JSON.parse(plan)) };
}

export async function loadBackground({ tx }: Reading, runId: string): Promise<Background> {
  const { result } = await tx.job.findFirstOrThrow({ where: { id: runId }, select: { result: true } });
  return backgroundSchema.parse(result);
}
