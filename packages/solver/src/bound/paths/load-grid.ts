/**
 * The changes in load that a path may take on one day.
 *
 * A real plan's load lies between two points. Think of it as being at one or the other, by lot, at the odds that keep
 * its mean. Yesterday's points fade onto today's, so that walk moves exactly as far as the plan does on average, and
 * costs the same. It needs only to be allowed the first point above its capacity. No plan then costs less than the
 * cheapest walk, however coarse the grid.
 */
export interface LoadGrid {
  points: Float64Array;
  /** The day may end on the points from `first` up to `end`. The others are only moved from. */
  first: number;
  end: number;
  /** For each point that yesterday could end on: the point at or below where it fades to, and its odds of the next. */
  below: Int32Array;
  odds: Float64Array;
}

export const BEFORE_THE_START: LoadGrid = {
  points: Float64Array.of(0),
  first: 0,
  end: 1,
  below: new Int32Array(),
  odds: new Float64Array(),
};

/** The day after `yesterday`, covering `least` to `most` with gaps of at most `gapAt` each point. */
export function nextGrid(
  yesterday: LoadGrid,
  kept: number,
  [least, most]: [number, number],
  gapAt: (point: number) => number,
): LoadGrid {
  const faded = yesterday.points.slice(yesterday.first, yesterday.end).map((point) => point * kept);
  const points: number[] = [];
  for (let point = faded[0]!; point > least; ) {
    point -= gapAt(point);
    points.push(point);
  }
  points.reverse();
  for (const [i, point] of faded.entries()) {
    const isSpare = i > 0 && i + 1 < faded.length && faded[i + 1]! - points.at(-1)! <= gapAt(point);
    if (!isSpare) points.push(point);
  }
  for (let point = points.at(-1)!; point < most; ) {
    point += gapAt(point);
    points.push(point);
  }

  const below = new Int32Array(faded.length);
  const odds = new Float64Array(faded.length);
  for (let i = 0, at = 0; i < faded.length; i++) {
    while (at + 1 < points.length && points[at + 1]! <= faded[i]!) at++;
    below[i] = at;
    if (faded[i]! > points[at]!) odds[i] = (faded[i]! - points[at]!) / (points[at + 1]! - points[at]!);
  }
  const first = points.findLastIndex((point) => point <= least);
  const end = points.findIndex((point) => point >= most) + 1;
  return { points: Float64Array.from(points), first, end: Math.max(end, first + 1), below, odds };
}

/** The first point at or above `value`, or the number of points if there is none. */
export function pointAbove(points: Float64Array, value: number): number {
  let low = 0;
  let high = points.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
