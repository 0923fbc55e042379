import { backtest, forecast } from "@surgeplan/forecasting";
import { runOptions, type Task } from "./task.ts";

export const forecastTask: Task<"forecast"> = async (
  { request: { version, ...choices }, evidence: { counts, incomplete, covariates, stay } },
  controls,
) => ({
  version,
  forecast: await forecast({ counts, incomplete, covariates, settings: { ...choices, stay } }, runOptions(controls)),
});

export const backtestTask: Task<"backtest"> = async (
  { request: { version, ...choices }, evidence: { counts, covariates, stay } },
  controls,
) => ({
  version,
  backtest: await backtest({ counts, covariates, settings: { ...choices, stay } }, runOptions(controls)),
});
