import type { DailyCount, IsoDate, ListedUnit, PlanningRules, StaySource } from "@surgeplan/domain";
import { type ModelSettings, Past, toHistory } from "@surgeplan/forecasting";
import { type Prices, pricesOf } from "../advice/prices.ts";
import { routesOf } from "../advice/routes.ts";
import { type Location, matchHospitals } from "../problem/assemble.ts";
import { buildProblem } from "../problem/hindsight.ts";
import { type Actual, actualOf } from "./actual.ts";
import { Records } from "./records.ts";
import type { Stage } from "./rolling-horizon.ts";

export interface StageRequest {
  counts: readonly DailyCount[];
  units: readonly ListedUnit[];
  locations?: readonly Location[] | undefined;
  start: IsoDate;
  days: number;
  rules: PlanningRules;
  stay: StaySource;
  asReported?: ModelSettings["asReported"];
  shortageCost?: number | undefined;
}

/** A past surge, ready for any policy to live through and be judged on. */
export interface SetStage extends Stage {
  actual: Actual;
  past: Past;
  prices: Prices;
  warnings: string[];
}

export function setStage(request: StageRequest): SetStage {
  const { counts, units, rules, stay, shortageCost } = request;
  const { problem, warnings } = buildProblem(request);
  const { history } = matchHospitals(toHistory(counts), units);
  const past = new Past(history, stay, request.asReported);
  const prices = pricesOf(units, rules, shortageCost);
  const transfers =
    rules.transfers && (prices.listed ? rules.transfers : { ...rules.transfers, cost: prices.transfer });
  const ids = problem.hospitals.map(({ id }) => id);
  return {
    problem,
    units: [...Map.groupBy(units, ({ hospital }) => hospital).values()],
    routes: routesOf(problem.hospitals, transfers),
    records: new Records(past, ids, stay),
    actual: actualOf(problem, history),
    past,
    prices,
    warnings,
  };
}
