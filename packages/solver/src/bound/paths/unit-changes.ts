import type { Ladder } from "./ladder.ts";

/** The states of one day: a row for each rung from `lowest`, and a column for each point of the load grid. */
export interface Shape {
  lowest: number;
  rows: number;
  width: number;
}

/** Opening and shutting units, as moves on the ladder. A day shuts some, and then opens some. */
export class UnitChanges {
  private readonly ladder: Ladder;
  private readonly days: number;
  private readonly rungs: Int32Array;
  /** At `day * sizes + size`: what the beds of one unit cost from that day to the end. Shutting it earns that back. */
  private readonly holding: Float64Array;

  constructor(ladder: Ladder) {
    this.ladder = ladder;
    this.days = ladder.rungCost.length;
    this.rungs = Int32Array.from(ladder.sizes, (beds) => beds / ladder.step);
    this.holding = new Float64Array((this.days + 1) * ladder.sizes.length);
  }

  setPrices(bedPrice: Float64Array): void {
    const { days, holding } = this;
    const { sizes } = this.ladder;
    for (let day = days - 1; day >= 0; day--) {
      for (let size = 0, at = day * sizes.length; size < sizes.length; size++, at++) {
        holding[at] = holding[at + sizes.length]! + sizes[size]! * bedPrice[size * days + day]!;
      }
    }
  }

  /** Turns the cost onward from each state after the day's changes into the cost from before them. */
  undo(costs: Float64Array, day: number, { lowest, rows, width }: Shape, first: number, end: number): void {
    const { rungs } = this;
    for (let row = rows - 1; row >= 0; row--) {
      if (!this.isRung(day, lowest + row)) continue;
      for (let size = 0; size < rungs.length && row + rungs[size]! < rows; size++) {
        if (!this.isRung(day, lowest + row + rungs[size]!)) continue;
        offerMove(costs, row * width + first, row * width + end, rungs[size]! * width, this.opening(day, size));
      }
    }
    for (let row = 0; row < rows; row++) {
      if (!this.isRung(day - 1, lowest + row)) continue;
      for (let size = 0; size < rungs.length && row >= rungs[size]!; size++) {
        if (!this.isRung(day - 1, lowest + row - rungs[size]!)) continue;
        offerMove(costs, row * width + first, row * width + end, -rungs[size]! * width, this.shutting(day, size));
      }
    }
  }

  /** By row: the cheapest changes from the row `start`. `make` adds those that lead to a row to the beds of each size. */
  waysFrom(
    day: number,
    { lowest, rows }: Shape,
    start: number,
  ): { cost: number[]; make(row: number, beds: Float64Array): void } {
    const { rungs } = this;
    const cost = new Array<number>(rows).fill(Infinity);
    cost[start] = 0;
    const lastSizes = (way: 1 | -1): number[] => {
      const last = new Array<number>(rows).fill(-1);
      const ladderDay = way > 0 ? day : day - 1;
      for (let row = way > 0 ? 0 : start; row >= 0 && row < rows; row += way) {
        if (cost[row] === Infinity || !this.isRung(ladderDay, lowest + row)) continue;
        for (let size = 0; size < rungs.length; size++) {
          const next = row + way * rungs[size]!;
          if (next < 0 || next >= rows) break;
          const total = cost[row]! + (way > 0 ? this.opening(day, size) : this.shutting(day, size));
          if (total >= cost[next]! - 1e-9 || !this.isRung(ladderDay, lowest + next)) continue;
          cost[next] = total;
          last[next] = size;
        }
      }
      return last;
    };
    const lastShut = lastSizes(-1);
    const lastOpened = lastSizes(1);
    const retrace = (last: number[], way: 1 | -1, end: number, beds: Float64Array): number => {
      const size = last[end]!;
      if (size < 0) return end;
      beds[size]! += way * this.ladder.sizes[size]!;
      return retrace(last, way, end - way * rungs[size]!, beds);
    };
    return { cost, make: (row, beds) => retrace(lastShut, -1, retrace(lastOpened, 1, row, beds), beds) };
  }

  /** Whether some of the day's units add up to the rung. Subproblem-way through a change, those still open always do. */
  private isRung(day: number, rung: number): boolean {
    if (day < 0) return rung === 0;
    const costs = this.ladder.rungCost[day]!;
    return rung < costs.length && costs[rung]! < Infinity;
  }

  private shutting(day: number, size: number): number {
    return -this.holding[day * this.rungs.length + size]!;
  }

  private opening(day: number, size: number): number {
    return this.ladder.openingCost[size * this.days + day]! - this.shutting(day, size);
  }
}

/** Each state from `first` up to `end` may move to the one `jump` further on, at a cost. */
function offerMove(costs: Float64Array, first: number, end: number, jump: number, cost: number): void {
  for (let i = first; i < end; i++) {
    const moved = costs[i + jump]! + cost;
    if (moved < costs[i]!) costs[i] = moved;
  }
}
