// What a new scenario starts from on the pages. A setting that is left out takes the schema's default instead.
import { addDays, daysBetween, type IsoDate, type ListedUnit, laterOf, type TransferRules } from "@surgeplan/domain";
import { hasCosts, withMinimumDays } from "./minimum-days.ts";
import { forecastDemandSchema, type ScenarioSettings, scenarioSettingsSchema } from "./schema.ts";

type Demand = ScenarioSettings["demand"];

const DAYS = 21;
const MAX_OCCUPANCY = 0.96;
const TRANSFERS_PER_HOSPITAL = 6;
/** Without a daily limit, the cheapest plan may send dozens from one hospital on one day. */
const TRANSFERS_A_DAY = 4;
/** Data older than this is a past surge to learn from, not this morning's. */
const HISTORIC_DAYS = 60;

/** What a patient group has to plan from. */
export interface GroupFacts {
  dates: { first: IsoDate; last: IsoDate };
  units: readonly ListedUnit[];
  hasImportedStay: boolean;
  /** The peak of a past surge, if the history has one. */
  busiestDay?: IsoDate | undefined;
  /** An adopted plan leads up to the day after the newest data. */
  canReplan?: boolean;
}

/** For a planner who chooses to type a mean stay to start from. */
export const TYPED_STAY: ScenarioSettings["stay"] = { from: "mean", meanDays: 8 };

export const FROM_FORECAST: Demand = forecastDemandSchema.parse({ from: "forecast" });

/** The days that lead up to `last`, so that the plan has a rise to meet. */
export function lookBackOver(dates: GroupFacts["dates"], days: number, last = dates.last): Demand {
  return { from: "observed", start: laterOf(dates.first, addDays(last, 1 - days)), startReady: true };
}

export function suggestTransfers(hospitals: number): TransferRules {
  return { cost: 1, maxTotal: TRANSFERS_PER_HOSPITAL * hospitals, maxPerHospitalDay: TRANSFERS_A_DAY };
}

function isListedByLevel(units: readonly ListedUnit[]): boolean {
  const hospitals = [...Map.groupBy(units, ({ hospital }) => hospital).values()];
  return hospitals.every((own) => own.every(({ level }, k) => level >= (own[k - 1]?.level ?? 0)));
}

export function isHistoric(dates: GroupFacts["dates"], today: IsoDate): boolean {
  return daysBetween(dates.last, today) > HISTORIC_DAYS;
}

/** Settings that give a sensible first plan with no change. */
export function suggestSettings(group: GroupFacts, today: IsoDate): ScenarioSettings {
  const { dates, units } = group;
  const historic = isHistoric(dates, today);
  const days = historic ? Math.min(DAYS, daysBetween(dates.first, dates.last) + 1) : DAYS;
  const hospitals = new Set(units.map(({ hospital }) => hospital)).size;
  const costsToRun = units.some(({ bedDayCost, unitDayCost }) => bedDayCost + unitDayCost > 0);
  const settings = scenarioSettingsSchema.parse({
    demand: historic ? lookBackOver(dates, days, group.busiestDay) : FROM_FORECAST,
    days,
    stay: group.hasImportedStay ? { from: "imported" } : undefined,
    rules: {
      maxOccupancy: MAX_OCCUPANCY,
      keepBaselineOpen: true,
      // Where opening is free, a plan would swap one ward for another whenever that fits the census better.
      ordered: !hasCosts(units) && isListedByLevel(units),
      // Where an open unit costs nothing, the cheapest plan would leave them all open.
      aim: costsToRun ? "cost" : "surgeBedDays",
      transfers: hospitals > 1 ? suggestTransfers(hospitals) : undefined,
    },
    replan: group.canReplan && !historic ? {} : undefined,
  });
  return { ...settings, rules: withMinimumDays(settings.rules, units) };
}
