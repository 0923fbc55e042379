export { type ForecastInputs, type ForecastView, getBacktest, getForecast, getForecastInputs } from "./get-forecast.ts";
export type { Band, HospitalOutlook } from "./outlook.ts";
export { requestBacktest, requestForecast } from "./request-forecast.ts";
