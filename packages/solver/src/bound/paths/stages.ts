import type { Instance } from "../../model/instance.ts";
import { TOLERANCE } from "../../model/tolerances.ts";
import { PATHS } from "../../tuning.ts";
import type { FadingStay } from "./fading-stay.ts";
import type { Ladder } from "./ladder.ts";
import { BEFORE_THE_START, type LoadGrid, nextGrid, pointAbove } from "./load-grid.ts";

/** One hospital, as its path sees it. */
export interface HospitalView {
  instance: Instance;
  hospital: number;
  ladder: Ladder;
  stay: FadingStay;
}

/** A branch's limits on one hospital's rung on one day, both included. */
export interface BranchLimit {
  hospital: number;
  day: number;
  lowest: number;
  highest: number;
}

/** The states that a path may end one day in: a rung, and a point of the grid. */
export interface Stage {
  grid: LoadGrid;
  lowest: number;
  highest: number;
  /** By rung, from the lowest: the points before this one have beds enough. */
  fitsUntil: Int32Array;
  /** By point: the cost of uneven load. */
  pointCost: Float64Array;
}

export const START: Stage = {
  grid: BEFORE_THE_START,
  lowest: 0,
  highest: 0,
  fitsUntil: Int32Array.of(1),
  pointCost: Float64Array.of(0),
};

/**
 * Stages whose points are `gap` apart. They hold every plan, and so prove a bound, unless `near` gives a change in load
 * for each day. They are then a trial: only the states close to it, with capacity rounded to the nearest point.
 */
export function layStages(view: HospitalView, limits: BranchLimit[], gap: number, near?: Float64Array): Stage[] {
  const { instance, hospital, ladder, stay } = view;
  const { days, maxOccupancy, fairLoad, unevenLoadCost } = instance;
  const reach = near ? PATHS.trialReach * ladder.typicalSize : Infinity;
  const gapAt = (point: number): number => gap * Math.max(1, Math.abs(point) / (PATHS.evenGaps * ladder.typicalSize));
  let grid = BEFORE_THE_START;
  return ladder.rungCost.map((rungCost, day) => {
    const load = instance.load[hospital * days + day]!;
    const roomAt = (rung: number): number => maxOccupancy * ladder.bedsAt(day, rung) - load + TOLERANCE;
    const rungFor = (change: number): number => Math.ceil((change - roomAt(0)) / (maxOccupancy * ladder.step));
    const own = limits.filter((limit) => limit.hospital === hospital && limit.day === day);
    let lowest = Math.max(0, ...own.map((limit) => limit.lowest));
    let highest = Math.min(rungCost.length - 1, ...own.map((limit) => limit.highest));

    const ceiling = Math.max(stay.least[day]!, Math.min(stay.most[day]!, roomAt(highest)));
    const centre = clamp(near?.[day] ?? 0, stay.least[day]!, ceiling);
    const range: [number, number] = [Math.max(stay.least[day]!, centre - reach), Math.min(ceiling, centre + reach)];
    grid = nextGrid(grid, stay.kept, range, gapAt);
    if (near) {
      lowest = clamp(rungFor(range[0]), lowest, highest);
      highest = Math.min(highest, Math.max(lowest, rungFor(range[1])) + (ladder.sizes.at(-1) ?? 0) / ladder.step);
    }

    const { points, end } = grid;
    const lastWithin = (limit: number): number => {
      const above = pointAbove(points, limit);
      const gapBelow = limit - (points[above - 1] ?? -Infinity);
      return near && gapBelow < (points[above] ?? Infinity) - limit ? above - 1 : above;
    };
    const fitsUntil = new Int32Array(highest - lowest + 1).map((_, i) =>
      roomAt(lowest + i) < range[0] ? 0 : Math.min(end, lastWithin(roomAt(lowest + i)) + 1),
    );
    const fair = points[lastWithin(fairLoad[hospital * days + day]! - load)] ?? Infinity;
    const pointCost = points.map((point) => unevenLoadCost * Math.max(0, point - fair));
    return { grid, lowest, highest, fitsUntil, pointCost };
  });
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
