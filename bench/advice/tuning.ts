// `npm run bench advice tuning [--held-out FOLDER] NAME=VALUE,NAME=VALUE ...`: the loss on the tuning surges for each change.
import { parseArgs } from "node:util";
import { addDays, datesFrom, planningRulesSchema } from "@surgeplan/domain";
import { DEFAULT_MODEL, Forecaster, knownOn } from "@surgeplan/forecasting";
import { adviceSettingsSchema } from "@surgeplan/planning";
import { type Knowledge, lookaheadDays } from "../../packages/planning/src/advice/situation.ts";
import { TUNING, type Tuning } from "../../packages/planning/src/advice/tuning.ts";
import { adaptivePolicy } from "../../packages/planning/src/policies/adaptive.ts";
import type { Policy } from "../../packages/planning/src/policies/policy.ts";
import { marginRulePolicy } from "../../packages/planning/src/policies/rules-of-thumb.ts";
import { outcomeOf } from "../../packages/planning/src/replay/outcome.ts";
import { liveThrough } from "../../packages/planning/src/replay/rolling-horizon.ts";
import { setStage } from "../../packages/planning/src/replay/stage.ts";
import { printHeader, printRow } from "../forecast/reference.ts";
import { fitWithout, geometricMean } from "./held-out.ts";
import { type Surge, tuningSurges } from "./tuning-surges.ts";

const SHORTAGE_COST = 10;

/** Forecasts every morning once, and gives the advice's loss over the margin rule's for any tuning. */
async function prepare(surge: Surge, fits: string | undefined): Promise<(tuning: Tuning) => Promise<number>> {
  const { name, units, start, days, transfers } = surge;
  const rules = planningRulesSchema.parse({ keepBaselineOpen: true, transfers });
  const stage = setStage({ ...surge, rules, stay: { from: "history" }, shortageCost: SHORTAGE_COST });
  const model = { days: lookaheadDays(units), model: DEFAULT_MODEL, seed: 1, fit: fitWithout(name, fits) };
  const forecaster = new Forecaster(stage.past, model);
  const evidence = new Map<string, Promise<Pick<Knowledge, "history" | "forecast">>>();
  for (const date of datesFrom(start, days)) {
    const yesterday = addDays(date, -1);
    const forecast = await forecaster.forecast(yesterday);
    evidence.set(date, Promise.resolve({ history: knownOn(stage.past.history, yesterday), forecast }));
  }
  const lossOf = async (policy: Policy): Promise<number> =>
    outcomeOf(stage.actual, stage.routes, stage.prices, await liveThrough(stage, policy)).loss ?? Number.NaN;
  const rule = await lossOf(marginRulePolicy(stage.units, transfers !== undefined));
  const lastDate = addDays(start, days - 1);
  const settings = adviceSettingsSchema.parse({ shortageCost: SHORTAGE_COST, rules: { transfers }, lastDate });
  const evidenceOn = (date: string): Promise<Pick<Knowledge, "history" | "forecast">> =>
    evidence.get(date) ?? Promise.reject(new Error(`No forecast for ${date}`));
  return async (tuning) =>
    (await lossOf(adaptivePolicy({ units, locations: [], settings, evidenceOn, tuning }))) / rule;
}

function changed(change: string): Tuning {
  const pairs = change.split(",").map((pair) => pair.split("="));
  const unknown = pairs.find(([name = "", value]) => !(name in TUNING) || !Number.isFinite(Number(value)));
  if (unknown)
    throw new Error(`"${unknown.join("=")}" is not NAME=NUMBER, for one of ${Object.keys(TUNING).join(", ")}`);
  return { ...TUNING, ...Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)])) };
}

export async function tryTuning(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { "held-out": { type: "string" } },
    allowPositionals: true,
  });
  const tunings = [
    ["As it ships", TUNING] as const,
    ...positionals.map((change) => [change, changed(change)] as const),
  ];
  const surges = [];
  for (const surge of await tuningSurges()) surges.push(await prepare(surge, values["held-out"]));
  printHeader(["Tuning", "Loss over the margin rule's", "Worst surge"]);
  for (const [label, tuning] of tunings) {
    const ratios: number[] = [];
    for (const ratioWith of surges) ratios.push(await ratioWith(tuning));
    printRow([label, geometricMean(ratios).toFixed(3), Math.max(...ratios).toFixed(3)]);
  }
}
