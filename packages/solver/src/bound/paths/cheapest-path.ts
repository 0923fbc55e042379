import type { Budget } from "../../search/budget.ts";
import type { Random } from "../../search/random.ts";
import { PATHS } from "../../tuning.ts";
import type { Ladder } from "./ladder.ts";
import { START, type Stage } from "./stages.ts";
import { type Shape, UnitChanges } from "./unit-changes.ts";

/** What a path is priced on, by day. The same shape holds the prices, and the amounts that a path uses. */
export interface Terms {
  /** The path pays for its beds in units of each size, at `size * days + day`. */
  beds: Float64Array;
  /** It earns for the load that transfers add, and pays for each rise and fall in that. */
  load: Float64Array;
  rise: Float64Array;
  fall: Float64Array;
}

/** Memory that paths share, since only one is solved and followed at a time. */
export class Scratch {
  private values = new Float64Array();

  take(lengths: number[]): Float64Array[] {
    const total = lengths.reduce((sum, length) => sum + length, 0);
    if (total > this.values.length) this.values = new Float64Array(total);
    let end = 0;
    return lengths.map((length) => {
      end += length;
      return this.values.subarray(end - length, end);
    });
  }
}

/** The cheapest way through one hospital's stages, by dynamic programming from the last day back. */
export class CheapestPath {
  /** The work of solving it once. */
  readonly work: number;
  private readonly ladder: Ladder;
  private readonly stages: Stage[];
  /** By day: its own states, and those that are passed through on the way from yesterday's. */
  private readonly shapes: Shape[];
  private readonly changes: UnitChanges;

  constructor(ladder: Ladder, stages: Stage[]) {
    this.ladder = ladder;
    this.stages = stages;
    this.shapes = stages.map((stage, day) => shapeOf(stages[day - 1] ?? START, stage));
    this.changes = new UnitChanges(ladder);
    const states = this.shapes.reduce((sum, { rows, width }) => sum + rows * (width + 8), 0);
    this.work = PATHS.workOfState * states * (2 * ladder.sizes.length + 8);
  }

  /** Infinity if there is no path, and -Infinity if `limit` runs out first. `endings` keeps each day's table. */
  leastCost(prices: Terms, scratch: Scratch, limit?: Budget, endings?: Float64Array[]): number {
    const lengths = this.shapes.map(({ rows, width }) => rows * width);
    const largest = Math.max(...lengths);
    const [costs, onward, ...kept] = scratch.take([largest, largest, ...(endings ? lengths : [])]);
    endings?.push(...kept);
    onward!.fill(0);
    this.changes.setPrices(prices.beds);
    for (let day = this.stages.length - 1; day >= 0; day--) {
      if (limit?.isSpent) return -Infinity;
      const { first, end } = this.stages[day]!.grid;
      this.endDay(costs!, onward!, day, prices.load[day]!);
      kept[day]?.set(costs!.subarray(0, lengths[day]));
      this.changes.undo(costs!, day, this.shapes[day]!, first, end);
      this.undoLoad(costs!, onward!, day, prices.rise[day]!, prices.fall[day]!);
    }
    return onward![0]!;
  }

  /** Writes what the cheapest path uses, and returns its rung on each day; or nothing, if there is no path. */
  follow(prices: Terms, used: Terms, scratch: Scratch, random: Random): Int32Array | undefined {
    const endings: Float64Array[] = [];
    if (this.leastCost(prices, scratch, undefined, endings) === Infinity) return undefined;
    const days = this.stages.length;
    const rungs = new Int32Array(days);
    const openBeds = new Float64Array(this.ladder.sizes.length);
    for (let day = 0, place = 0; day < days; day++) {
      const shape = this.shapes[day]!;
      const { points, first, end, below, odds } = this.stages[day]!.grid;
      const start = points[below[place]! + (random.chance(odds[place]!) ? 1 : 0)]!;
      const ways = this.changes.waysFrom(day, shape, (rungs[day - 1] ?? 0) - shape.lowest);
      const ending = endings[day]!;
      let least = Infinity;
      for (let j = first; j < end; j++) {
        const moving = Math.max(prices.rise[day]! * (points[j]! - start), prices.fall[day]! * (start - points[j]!));
        for (let row = 0; row < shape.rows; row++) {
          const total = ending[row * shape.width + j]! + ways.cost[row]! + moving;
          if (total >= least) continue;
          least = total;
          rungs[day] = shape.lowest + row;
          place = j - first;
        }
      }
      ways.make(rungs[day]! - shape.lowest, openBeds);
      for (let size = 0; size < openBeds.length; size++) used.beds[size * days + day] = openBeds[size]!;
      used.load[day] = points[first + place]!;
      used.rise[day] = Math.max(0, used.load[day]! - start);
      used.fall[day] = Math.max(0, start - used.load[day]!);
    }
    return rungs;
  }

  /** Fills `costs` with that of ending the day in each state. `onward` has the cost of the days after it. */
  private endDay(costs: Float64Array, onward: Float64Array, day: number, loadPay: number): void {
    const { grid, lowest, highest, fitsUntil, pointCost } = this.stages[day]!;
    const { points, first, end } = grid;
    const { lowest: firstRow, rows, width } = this.shapes[day]!;
    costs.fill(Infinity, 0, rows * width);
    for (let rung = lowest; rung <= highest; rung++) {
      const cost = this.ladder.rungCost[day]![rung]!;
      const row = (rung - firstRow) * width;
      const next = (rung - lowest) * (end - first) - first;
      const until = cost === Infinity ? 0 : fitsUntil[rung - lowest]!;
      for (let j = first; j < until; j++) {
        costs[row + j] = cost + pointCost[j]! - loadPay * points[j]! + onward[next + j]!;
      }
    }
  }

  /** Lets the load rise or fall, and then reads off the cost onward from each of yesterday's states. */
  private undoLoad(costs: Float64Array, onward: Float64Array, day: number, rise: number, fall: number): void {
    const { lowest, width } = this.shapes[day]!;
    const { points, below, odds } = this.stages[day]!.grid;
    const yesterday = this.stages[day - 1] ?? START;
    for (let rung = yesterday.lowest; rung <= yesterday.highest; rung++) {
      if (day > 0 && this.ladder.rungCost[day - 1]![rung] === Infinity) continue;
      const row = (rung - lowest) * width;
      for (let j = width - 2; j >= 0; j--) {
        const cost = costs[row + j + 1]! + rise * (points[j + 1]! - points[j]!);
        if (cost < costs[row + j]!) costs[row + j] = cost;
      }
      for (let j = 1; j < width; j++) {
        const cost = costs[row + j - 1]! + fall * (points[j]! - points[j - 1]!);
        if (cost < costs[row + j]!) costs[row + j] = cost;
      }
      for (let i = 0, at = (rung - yesterday.lowest) * below.length; i < below.length; i++, at++) {
        const j = row + below[i]!;
        const up = odds[i]!;
        onward[at] = up > 0 ? (1 - up) * costs[j]! + up * costs[j + 1]! : costs[j]!;
      }
    }
  }
}

function shapeOf(yesterday: Stage, today: Stage): Shape {
  const lowest = Math.min(yesterday.lowest, today.lowest);
  return { lowest, rows: Math.max(yesterday.highest, today.highest) - lowest + 1, width: today.grid.points.length };
}
