// Today's step on a ladder: the one whose own cost, and the expected cost of all that follows, is least.
import type { Series } from "@surgeplan/forecasting/math";
import type { BedProblem, Ladder, Rungs } from "./ladder.ts";
import type { News } from "./news.ts";

/** What is known of a hospital's patients this morning. */
export interface Outset {
  news: News;
  /** Expected today. */
  census: number;
  /** No unit is stood down if that leaves room for fewer patients than this. */
  inBeds: number;
  /** The most patients that room could be wanted for, on any day ahead. */
  mostNeeded: number;
}

export interface Step extends Rungs {
  /** Expected, over all the days ahead. */
  cost: number;
  /** By tomorrow's revision, the least cost from then on. */
  onwards: Series;
}

/** A step's first alternatives may be worse and a later one better, as units differ in size. */
const PATIENCE = 2;

function costToday(
  ladder: Ladder,
  { used, held }: Rungs,
  capacity: number,
  problem: BedProblem,
  outset: Outset,
): number {
  const { strain, tuning } = problem;
  if (!ladder.isAllowed(used)) return Number.POSITIVE_INFINITY;
  let cost = strain.costOf(0, outset.census, capacity);
  for (const [k, { unit, state, forced, beds, readyOn }] of ladder.units.entries()) {
    if (forced[0] === "open") continue;
    const open = state.status === "open" && readyOn === 0;
    if (k < held) cost += unit.unitDayCost;
    if (k < used) cost += unit.bedDayCost * beds[0]! + (open ? 0 : unit.conversionCost);
    if (k < held && state.status === "shut" && state.days === 1) cost += tuning.reversal * unit.unitDayCost;
    if (k < held) continue;
    if (open && capacity < outset.inBeds) return Number.POSITIVE_INFINITY;
    if (open) cost += tuning.teardownWeight * unit.teardownDays * unit.unitDayCost;
    const begun = state.status === "preparing" ? readyOn > 0 : state.days === 1 && open;
    if (begun) cost += tuning.reversal * unit.unitDayCost;
  }
  return cost;
}

function bestHolding(ladder: Ladder, held: number, problem: BedProblem, outset: Outset): Step {
  const onwards = ladder.fromTomorrow(held);
  const capacities = ladder.capacitiesOn(0, held);
  let best: Step = { used: held, held, cost: Number.POSITIVE_INFINITY, onwards: onwards[held]! };
  for (let used = held; used >= 0; used--) {
    const today = costToday(ladder, { used, held }, capacities[used]!, problem, outset);
    const cost = today + outset.news.expectedToday(onwards[used]!);
    if (cost <= best.cost) best = { used, held, cost, onwards: onwards[used]! };
    // An open unit is not stood down in order to be prepared.
    if (ladder.units[used - 1]?.state.status === "open") break;
  }
  return best;
}

/** Searches on either side of the units that are held already. */
export function bestStep(ladder: Ladder, problem: BedProblem, outset: Outset): Step {
  const { units } = ladder;
  const kept = units.findLastIndex(({ state }) => state.status !== "shut") + 1;
  let best = bestHolding(ladder, kept, problem, outset);
  for (const direction of [-1, 1]) {
    let worse = 0;
    for (let held = kept + direction; held >= 0 && held <= units.length && worse < PATIENCE; held += direction) {
      if (!ladder.isAllowed(held)) continue;
      const step = bestHolding(ladder, held, problem, outset);
      if (step.cost < best.cost) best = step;
      const tooFew = direction > 0 && ladder.capacitiesOn(problem.days - 1, held)[held]! < outset.census;
      worse = step === best || tooFew ? 0 : worse + 1;
    }
  }
  return best;
}
