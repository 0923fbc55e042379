import type { Covariate, IsoDate } from "@surgeplan/domain";
import type { Forecast } from "@surgeplan/forecasting/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineRead, found } from "../access/use-case.ts";
import { latestData } from "../data/load-data.ts";
import { loadSupplements } from "../data/load-supplements.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { type Analysis, loadAnalysis } from "../jobs/analyses.ts";
import type { JobState } from "../jobs/get-job.ts";
import { backtestJob, backtestResultSchema, forecastJob, forecastResultSchema } from "./forecast-jobs.ts";
import { type HospitalOutlook, loadOutlook } from "./outlook.ts";

const HISTORY_DAYS = 56;

export interface ForecastView {
  unfinished: JobState | null;
  /** Our own latest forecast, less its quantiles. */
  ours: (Omit<Forecast, "series" | "pastErrors"> & { madeAt: string; version: number; outOfDate: boolean }) | null;
  /** With the bands of the outside forecast asked for, or else of ours. */
  hospitals: HospitalOutlook[];
}

export interface ForecastInputs {
  outsideForecasts: { name: string; asOf: IsoDate }[];
  covariates: Covariate[];
  hasImportedStay: boolean;
}

export function loadForecast(
  reading: Reading,
  groupId: string,
): Promise<Analysis<z.output<typeof forecastResultSchema>>> {
  return loadAnalysis(reading, { patientGroupId: groupId, kind: forecastJob.name }, forecastResultSchema);
}

export const getForecast = defineRead(
  { permission: "plan.read", input: groupInput.extend({ outside: z.string().optional() }) },
  async (reading, { groupId, outside }): Promise<ForecastView> => {
    await findGroup(reading, groupId);
    const [data, { unfinished, latest }] = await Promise.all([
      latestData(reading, groupId),
      loadForecast(reading, groupId),
    ]);
    const shown = outside
      ? found(
          (await loadSupplements(reading, data)).outsideForecasts.find(({ name }) => name === outside),
          "forecast",
        )
      : latest?.result;
    const hospitals = await loadOutlook(reading, data, HISTORY_DAYS, shown?.forecast);
    if (!latest) return { unfinished, hospitals, ours: null };
    const { version, forecast } = latest.result;
    const { series: _, pastErrors: __, ...about } = forecast;
    return {
      unfinished,
      hospitals,
      ours: { ...about, madeAt: latest.madeAt, version, outOfDate: version < data.version },
    };
  },
);

export const getForecastInputs = defineRead(
  { permission: "plan.read", input: groupInput },
  async (reading, { groupId }): Promise<ForecastInputs> => {
    await findGroup(reading, groupId);
    const { covariates, outsideForecasts, stay } = await loadSupplements(reading, await latestData(reading, groupId));
    return {
      covariates,
      outsideForecasts: outsideForecasts.map(({ name, forecast }) => ({ name, asOf: forecast.asOf })),
      hasImportedStay: stay !== undefined,
    };
  },
);

export const getBacktest = defineRead(
  { permission: "plan.read", input: groupInput },
  async (reading, { groupId }): Promise<Analysis<z.output<typeof backtestResultSchema>>> => {
    await findGroup(reading, groupId);
    return loadAnalysis(reading, { patientGroupId: groupId, kind: backtestJob.name }, backtestResultSchema);
  },
);
