// The yardsticks: what a bed manager can do with yesterday's census and a spreadsheet.
import type { ListedUnit } from "@surgeplan/domain";
import { type Series, total } from "@surgeplan/forecasting/math";
import { type Readiness, stepThresholdRule } from "@surgeplan/solver/score";
import type { UnitState, UnitStatus } from "../advice/schema.ts";
import { setupDaysLeft } from "../advice/unit-states.ts";
import type { Policy } from "./policy.ts";

/** Margins in square roots of the census: to keep, and to have to spare before a unit is shut. Diverting halves both. */
const MARGIN = { alone: { keep: 1, spare: 1 }, diverting: { keep: 0.5, spare: 0.5 } };
const TREND_DAYS = 2;
const WEEK = 7;

type Hospitals = readonly (readonly ListedUnit[])[];

function statusOf(wait: number | null): UnitStatus {
  if (wait === null) return "shut";
  return wait === 0 ? "open" : "preparing";
}

function yesterdayOf(units: readonly ListedUnit[], states: readonly UnitState[] = []): Readiness {
  return units.map((unit, k) => {
    const state = states[k];
    if (!state || state.status === "shut") return null;
    return state.status === "open" ? 0 : setupDaysLeft(unit, state) + 1;
  });
}

/** Opens the next level at 90% full, and shuts the top one at 70%. */
export function thresholdRulePolicy(hospitals: Hospitals): Policy {
  return ({ units: states, census }) => ({
    statuses: hospitals.map((units, h) =>
      stepThresholdRule([...units], yesterdayOf(units, states[h]), census[h]?.at(-1) ?? 0).map(statusOf),
    ),
    orders: [],
  });
}

function stepMarginRule(units: readonly ListedUnit[], yesterday: Readiness, seen: Series, diverts: boolean): Readiness {
  const { keep, spare } = diverts ? MARGIN.diverting : MARGIN.alone;
  const census = seen.at(-1) ?? 0;
  const trend = (census - (seen.at(-1 - WEEK) ?? census)) / WEEK;
  const need = census + keep * Math.sqrt(census) + TREND_DAYS * trend;
  const today = units.map((unit, k) => {
    const wait = yesterday[k] ?? null;
    if (wait === null) return unit.level === 0 ? unit.setupDays : null;
    return Math.max(0, wait - 1);
  });
  let beds = total(units.map((unit, k) => (today[k] === null ? 0 : unit.beds)));
  for (const [k, unit] of units.entries()) {
    if (beds >= need || today[k] !== null) continue;
    today[k] = unit.setupDays;
    beds += unit.beds;
  }
  for (const [k, unit] of [...units.entries()].reverse()) {
    if (today[k] === null || unit.level === 0) continue;
    if (beds - unit.beds < need + spare * Math.sqrt(census)) break;
    today[k] = null;
    beds -= unit.beds;
  }
  return today;
}

/** Has beds for yesterday's census, a margin and two days of the week's trend, a unit at a time; diverts when full. */
export function marginRulePolicy(hospitals: Hospitals, diverts: boolean): Policy {
  return ({ units: states, census }) => ({
    statuses: hospitals.map((units, h) =>
      stepMarginRule(units, yesterdayOf(units, states[h]), census[h] ?? [], diverts).map(statusOf),
    ),
    orders: [],
    divertsToMostRoom: diverts,
  });
}
