import { addDays, datesFrom, type IsoDate, planningRulesSchema } from "@surgeplan/domain";
import { DEFAULT_MODEL, Forecaster, knownOn } from "@surgeplan/forecasting";
import { adviceSettingsSchema } from "@surgeplan/planning";
import { lookaheadDays } from "../../packages/planning/src/advice/situation.ts";
import type { AdaptiveRequest } from "../../packages/planning/src/policies/adaptive.ts";
import type { Policy } from "../../packages/planning/src/policies/policy.ts";
import { outcomeOf } from "../../packages/planning/src/replay/outcome.ts";
import { liveThrough } from "../../packages/planning/src/replay/rolling-horizon.ts";
import { type SetStage, setStage } from "../../packages/planning/src/replay/stage.ts";
import { fitWithout } from "./held-out.ts";
import type { Surge } from "./tuning-surges.ts";

const SHORTAGE_COST = 10;

type Evidence = Awaited<ReturnType<AdaptiveRequest["evidenceOn"]>>;

/** A surge whose every morning is forecast already, so that it is cheap to live through again. */
export interface Rehearsal {
  stage: SetStage;
  request: AdaptiveRequest;
  follow(policy: Policy): Promise<ReturnType<typeof outcomeOf>>;
}

export async function rehearse(surge: Surge, fits: string | undefined): Promise<Rehearsal> {
  const { name, units, start, days, transfers } = surge;
  const rules = planningRulesSchema.parse({ keepBaselineOpen: true, transfers });
  const stage = setStage({ ...surge, rules, stay: { from: "history" }, shortageCost: SHORTAGE_COST });
  const model = { days: lookaheadDays(units), model: DEFAULT_MODEL, seed: 1, fit: fitWithout(name, fits) };
  const forecaster = new Forecaster(stage.past, model);
  const evidence = new Map<IsoDate, Evidence>();
  for (const date of datesFrom(start, days)) {
    const yesterday = addDays(date, -1);
    const forecast = await forecaster.forecast(yesterday);
    evidence.set(date, { history: knownOn(stage.past.history, yesterday), forecast });
  }
  const lastDate = addDays(start, days - 1);
  const settings = adviceSettingsSchema.parse({ shortageCost: SHORTAGE_COST, rules: { transfers }, lastDate });
  const evidenceOn = async (date: IsoDate): Promise<Evidence> =>
    evidence.get(date) ?? Promise.reject(new Error(`No forecast for ${date}`));
  return {
    stage,
    request: { units, locations: [], settings, evidenceOn },
    follow: async (policy) => outcomeOf(stage.actual, stage.routes, stage.prices, await liveThrough(stage, policy)),
  };
}
