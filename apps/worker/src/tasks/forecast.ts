import { backtest, forecast } from "@surgeplan/forecasting";
import { runOptions, type Task } from "./task.ts";

export const forecastTask: Task<"forecast"> = async ({ request: { version, ...choices }, evidence }, controls) => ({
  version,
  forecast: await forecast({ ...evidence, settings: { ...choices, stay: evidence.stay } }, runOptions(controls)),
});

export const backtestTask: Task<"backtest"> = async ({ request: { version, ...choices }, evidence }, controls) => ({
  version,
  backtest: await backtest({ ...evidence, settings: { ...choices, stay: evidence.stay } }, runOptions(controls)),
});
