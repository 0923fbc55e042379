import {
  getBacktest,
  getForecast,
  getForecastInputs,
  requestBacktest,
  requestForecast,
} from "@surgeplan/services/forecasts";
import { getReplay, requestReplay } from "@surgeplan/services/replays";
import { mutation, query, router } from "../procedures.ts";

export const forecastsRouter = router({
  request: mutation(requestForecast),
  get: query(getForecast),
  inputs: query(getForecastInputs),
  requestBacktest: mutation(requestBacktest),
  backtest: query(getBacktest),
  requestReplay: mutation(requestReplay),
  replay: query(getReplay),
});
