// Each morning's count revises the forecast. The revisions so far add up to a random walk, kept on a grid.
import { at, clamp, type Series, times } from "@surgeplan/forecasting/math";
import type { Demand } from "../demand.ts";
import { chanceAbove, errorGrowth } from "./errors.ts";

/** The grid's steps below and above today's forecast, and their size in standard errors of one day. */
const GRID = { below: 10, above: 13, step: 1.1 };
/** One morning's news moves the forecast by at most this many standard errors of its own, and this many steps. */
const FURTHEST = { errors: 3.5, steps: 7 };

/** The chances of moving by each number of steps, from the furthest down to the furthest up. */
function movesOf(errorInSteps: number): number[] {
  const reach = Math.min(FURTHEST.steps, Math.ceil(FURTHEST.errors * errorInSteps));
  const chanceOver = (steps: number): number =>
    steps < -reach ? 1 : steps > reach ? 0 : chanceAbove(steps, 0, errorInSteps);
  return times(2 * reach + 1, (move) => chanceOver(move - reach - 0.5) - chanceOver(move - reach + 0.5));
}

function meanAround(values: Series, place: number, moves: Series): number {
  const first = place - (moves.length >> 1);
  let mean = 0;
  for (let move = 0; move < moves.length; move++)
    mean += moves[move]! * values[clamp(first + move, 0, values.length - 1)]!;
  return mean;
}

export class News {
  /** The grid, in patients more than today's forecast expects. */
  readonly revisions: number[];
  readonly #step: number;
  readonly #leadDays: number;
  /** By the day whose count brings them. */
  readonly #moves: number[][];

  /** `widths` scale the news in today's count, and in each later one. */
  constructor({ middle, above }: Demand, leadDays: number, widths: { today: number; later: number }) {
    this.#step = GRID.step * at(above, 0);
    this.#leadDays = leadDays;
    this.revisions = times(GRID.below + 1 + GRID.above, (place) => (place - GRID.below) * this.#step);
    this.#moves = middle.map((census, day) =>
      movesOf((day === 0 ? widths.today : widths.later * errorGrowth(at(middle, 0), census)) / GRID.step),
    );
  }

  /** Turns costs by revision into what is expected before the last count that can add beds for `day`. */
  before(day: number, costs: number[]): number[] {
    const counted = day - 1 - this.#leadDays;
    return counted < 1 ? costs : costs.map((_, place) => meanAround(costs, place, this.#moves[counted]!));
  }

  /** What is expected this morning of costs by tomorrow's revision. */
  expectedToday(costs: Series): number {
    return meanAround(costs, GRID.below, this.#moves[0]!);
  }

  /** By revision, what one more patient adds to `costs`. It is made never to fall, so that it can be searched. */
  marginal(costs: Series): (revision: number) => number {
    const slopes = costs.slice(1).map((cost, place) => (cost - at(costs, place)) / this.#step);
    const middle = GRID.below - 1;
    for (let k = middle + 1; k < slopes.length; k++) slopes[k] = Math.max(at(slopes, k), at(slopes, k - 1));
    for (let k = middle - 1; k >= 0; k--) slopes[k] = Math.min(at(slopes, k), at(slopes, k + 1));
    return (revision) => {
      const place = clamp(revision / this.#step + GRID.below - 0.5, 0, slopes.length - 1);
      const lower = Math.floor(place);
      return at(slopes, lower) + (place - lower) * (at(slopes, Math.ceil(place)) - at(slopes, lower));
    };
  }
}
