// A scenario, lived through on past days.
import { addDays, daysBetween, type IsoDate, type PlanningRules } from "@surgeplan/domain";
import { DEFAULT_MODEL, MODELS } from "@surgeplan/forecasting/schemas";
import { type ForecastDemand, forecastDemandSchema, type ScenarioSettings } from "./schema.ts";

export const FEWEST_REPLAY_DAYS = 7;
const SUGGESTED_DAYS = 63;
/** Days of counts before the first forecast. Twice the least lets it be tested on earlier days, and is taken if there is room. */
const LEAD_IN_DAYS = MODELS[DEFAULT_MODEL].leastHistoryDays;
/** A forecast bridges a week without counts, and no more. */
const LONGEST_GAP_DAYS = 7;

export interface ScenarioToReplay {
  choices: Pick<ScenarioSettings, "stay" | "seed" | "asReported"> &
    Pick<ForecastDemand, "model" | "caution" | "holidays"> & {
      rules: Omit<PlanningRules, "overrides" | "keepBaselineOpen">;
    };
  /** What the scenario has that belongs to its own dates or forecast. */
  leftOut: string[];
}

export function toReplay(settings: ScenarioSettings): ScenarioToReplay {
  const { stay, seed, unitCosts, otherPatients, maxRisk, asReported } = settings;
  const { overrides, keepBaselineOpen, ...rules } = settings.rules;
  const { model, caution, whatIf, outside, holidays } =
    settings.demand.from === "forecast" ? settings.demand : forecastDemandSchema.parse({ from: "forecast" });
  const has = {
    overrides: overrides?.length,
    "own costs for units": unitCosts?.length,
    "other patients": otherPatients?.length,
    "what-if": whatIf.scale !== 1 || whatIf.soonerDays !== 0,
    "imported forecast": outside,
    "limit on risk": maxRisk,
    "leave to shut baseline units": !keepBaselineOpen,
  };
  const leftOut = Object.entries(has).flatMap(([name, present]) => (present ? name : []));
  return { choices: { model, stay, caution, rules, seed, asReported, holidays }, leftOut };
}

/** A day on which every hospital with units reported its census, and the patients that they held. */
export interface FullDay {
  date: IsoDate;
  patients: number;
}

function unbrokenStretches(days: readonly FullDay[]): FullDay[][] {
  const stretches: FullDay[][] = [];
  for (const day of days) {
    const current = stretches.at(-1);
    const previous = current?.at(-1);
    if (current && previous && daysBetween(previous.date, day.date) <= LONGEST_GAP_DAYS) current.push(day);
    else stretches.push([day]);
  }
  return stretches;
}

function periodAroundPeak(stretch: FullDay[]): { start: IsoDate; days: number; peak: number } | undefined {
  const first = stretch[0]?.date;
  const last = stretch.at(-1)?.date;
  if (!first || !last) return undefined;
  const length = daysBetween(first, last) + 1;
  const leadIn = [2 * LEAD_IN_DAYS, LEAD_IN_DAYS].find((days) => length - days >= FEWEST_REPLAY_DAYS);
  if (leadIn === undefined) return undefined;
  const days = Math.min(SUGGESTED_DAYS, length - leadIn);
  const busiest = stretch
    .filter(({ date }) => daysBetween(first, date) >= leadIn)
    .reduce((most, day) => (day.patients > most.patients ? day : most));
  const centred = daysBetween(first, busiest.date) - Math.floor(days / 2);
  const start = addDays(first, Math.min(Math.max(centred, leadIn), length - days));
  return { start, days, peak: busiest.patients };
}

/** The days around the highest peak that can be replayed: every hospital reports through them, and did before. */
export function suggestReplayPeriod(fullDays: readonly FullDay[]): { start: IsoDate; days: number } | undefined {
  const periods = unbrokenStretches(fullDays).flatMap((stretch) => periodAroundPeak(stretch) ?? []);
  const [busiest] = periods.sort((a, b) => b.peak - a.peak);
  return busiest && { start: busiest.start, days: busiest.days };
}
