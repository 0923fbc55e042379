import { formatNumber, type ListedUnit } from "@surgeplan/domain";
import { total } from "@surgeplan/forecasting/math";
import { hasCosts } from "../scenario/minimum-days.ts";
import { type AdviceRules, USUAL_PRICES } from "./schema.ts";

/** Without costs, a bed of each higher level counts this much more, so that the lower levels are used first. */
const DEARER_BY_LEVEL = 0.25;

/** What a bed that is listed as free is taken to cost, as a share of an average surge bed. */
const FREE_BED_COST = 0.05;

export interface Prices {
  /** The list of units, with the usual prices if it gave none. */
  units: ListedUnit[];
  /** An average surge bed for a day. */
  bedDay: number;
  shortage: number;
  /** A transfer on a route that has no price of its own. */
  transfer: number;
  /** Whether the list's own costs are used. */
  listed: boolean;
}

function usuallyPriced(unit: ListedUnit): ListedUnit {
  const unitDayCost = unit.beds * (1 + DEARER_BY_LEVEL * (unit.level - 1));
  return { ...unit, bedDayCost: 0, unitDayCost, conversionCost: USUAL_PRICES.opening * unit.beds };
}

/** Of the surge units or, where they cost nothing by the day, of whatever has a cost. */
function meanBedDay(units: readonly ListedUnit[]): number {
  const surge = units.filter(({ level }) => level > 0);
  const perBed = (some: readonly ListedUnit[], cost: (unit: ListedUnit) => number): number =>
    total(some.map(cost)) / total(some.map(({ beds }) => beds));
  const daily = (unit: ListedUnit): number => unit.unitDayCost + unit.bedDayCost * unit.beds;
  const opening = (unit: ListedUnit): number => unit.conversionCost / USUAL_PRICES.opening;
  const means = [perBed(surge, daily), perBed(units, daily), perBed(units, opening)];
  return means.find((mean) => mean > 0 && Number.isFinite(mean)) ?? 1;
}

export function pricesOf(
  given: readonly ListedUnit[],
  rules: Pick<AdviceRules, "aim" | "transfers">,
  shortageCost: number | undefined,
): Prices {
  const listed = hasCosts(given) && rules.aim !== "surgeBedDays";
  const units = listed ? [...given] : given.map(usuallyPriced);
  const bedDay = listed ? meanBedDay(units) : 1;
  return {
    units,
    bedDay,
    shortage: shortageCost ?? USUAL_PRICES.shortage * bedDay,
    // Moving a patient is never free, whatever the settings leave out.
    transfer: rules.transfers?.cost || USUAL_PRICES.transfer * bedDay,
    listed,
  };
}

/** A unit that cost nothing at all would be opened for any chance at all. */
export function neverFree(unit: ListedUnit, { bedDay }: Prices): ListedUnit {
  if (unit.unitDayCost > 0 || unit.bedDayCost > 0) return unit;
  return { ...unit, unitDayCost: FREE_BED_COST * bedDay * unit.beds };
}

export function describePrices({ bedDay, shortage, transfer, listed }: Prices, transfers: boolean): string[] {
  const inBeds = (price: number): string => `${formatNumber(price / bedDay, 1)} empty surge beds for a day`;
  const lines = [`One patient without a bed for a day is as bad as ${inBeds(shortage)}.`];
  if (transfers) lines.push(`One transfer is as bad as ${inBeds(transfer)}.`);
  if (!listed) {
    lines.push(
      `Units are priced by their beds: opening one costs as much as running it for ${USUAL_PRICES.opening} days, and lower levels come first.`,
    );
  }
  return lines;
}
