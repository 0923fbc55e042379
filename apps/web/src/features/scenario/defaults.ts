import { addDays, daysBetween, type IsoDate, laterOf, REPLAN_PRICES } from "@surgeplan/domain";
import { cautionSchema } from "@surgeplan/planning/schemas";
import type { ScenarioSettings } from "@surgeplan/services/plans";
import type { Choices } from "./draft.ts";

type Demand = ScenarioSettings["demand"];

const DAYS = 21;
export const TRANSFERS_PER_HOSPITAL = 6;
/** Without a daily limit, the cheapest plan may send dozens from one hospital on one day. */
const TRANSFERS_A_DAY = 4;
/** Data older than this is a past surge to learn from, not this morning's. */
const HISTORIC_DAYS = 60;

export const FROM_FORECAST: Demand = {
  from: "forecast",
  model: "pooled",
  whatIf: { scale: 1, soonerDays: 0 },
  caution: cautionSchema.parse({}),
};

/** The days that lead up to `last`, so that the plan has a rise to meet. */
export function withHindsight({ dates }: Choices, days: number, last = dates.last): Demand {
  return { from: "observed", start: laterOf(dates.first, addDays(last, 1 - days)), startReady: true };
}

export function defaultTransfers({ hospitals }: Choices): NonNullable<ScenarioSettings["rules"]["transfers"]> {
  return { cost: 1, maxTotal: TRANSFERS_PER_HOSPITAL * hospitals.length, maxPerHospitalDay: TRANSFERS_A_DAY };
}

/** Settings that give a sensible first plan with no change. */
export function defaultSettings(choices: Choices, today: IsoDate): ScenarioSettings {
  const historic = daysBetween(choices.dates.last, today) > HISTORIC_DAYS;
  const days = historic ? Math.min(DAYS, daysBetween(choices.dates.first, choices.dates.last) + 1) : DAYS;
  return {
    demand: historic ? withHindsight(choices, days, choices.busiestDay) : FROM_FORECAST,
    days,
    stay: { from: choices.hasImportedStay ? "imported" : "history" },
    rules: {
      maxOccupancy: 0.96,
      bufferBeds: 0,
      ordered: false,
      keepBaselineOpen: true,
      // With no costs listed, every plan would cost the same.
      aim: choices.hasCosts ? "cost" : "surgeBedDays",
      transfers: choices.hospitals.length > 1 ? defaultTransfers(choices) : undefined,
    },
    replan: choices.adopted && !historic ? REPLAN_PRICES : undefined,
    seconds: 10,
    seed: 1,
  };
}
