import type { ListedUnit } from "@surgeplan/domain";
import type { UnitActionKind, UnitState, UnitStatus } from "./schema.ts";

export function listedState({ hospital, unit, open }: ListedUnit): UnitState {
  return { hospital, unit, status: open ? "open" : "shut" };
}

export function setupDaysLeft(unit: ListedUnit, state: UnitState): number {
  if (state.status === "open") return 0;
  if (state.status === "shut") return unit.setupDays;
  return Math.min(unit.setupDays, state.setupDaysLeft ?? Math.max(0, unit.setupDays - 1));
}

/** As tomorrow morning finds a unit that has `status` today. */
export function stateAfter(unit: ListedUnit, state: UnitState, status: UnitStatus): UnitState {
  const changed = (status === "open") !== (state.status === "open");
  const days = changed ? 1 : state.days && state.days + 1;
  return {
    hospital: unit.hospital,
    unit: unit.unit,
    status,
    ...(status === "preparing" && { setupDaysLeft: Math.max(0, setupDaysLeft(unit, state) - 1) }),
    ...(days !== undefined && { days }),
  };
}

export function actionBetween(before: UnitStatus, after: UnitStatus): UnitActionKind | undefined {
  if (before === after) return undefined;
  if (after === "open") return "open";
  if (before === "open") return "standDown";
  return after === "preparing" ? "beginPreparing" : "stopPreparing";
}
