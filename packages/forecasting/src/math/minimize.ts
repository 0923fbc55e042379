import { at, meanOver, times } from "./series.ts";

interface Vertex {
  point: number[];
  value: number;
}

/** Nelder and Mead's simplex search, for a smooth function of a few variables. It stops at a width of `tolerance`. */
export function minimize(loss: (point: number[]) => number, start: number[], step = 0.3, tolerance = 0.004): Vertex {
  const vertexAt = (point: number[]): Vertex => ({ point, value: loss(point) });
  const between = (from: number[], to: number[], share: number): Vertex =>
    vertexAt(from.map((x, i) => x + share * (at(to, i) - x)));

  let best = vertexAt(start);
  let others = start.map((_, axis) => vertexAt(start.map((x, i) => (i === axis ? x + step : x))));
  for (let round = 0; round < 150 * start.length; round++) {
    const ranked = [best, ...others].sort((a, b) => a.value - b.value);
    best = ranked[0] ?? best;
    others = ranked.slice(1);
    if (others.every(({ point }) => point.every((x, i) => Math.abs(x - at(best.point, i)) < tolerance))) break;

    const worst = ranked.pop() ?? best;
    const centre = times(start.length, (i) => {
      const coordinates = ranked.map(({ point }) => at(point, i));
      return meanOver(coordinates, 0, ranked.length);
    });
    let next = between(centre, worst.point, -1);
    if (next.value < best.value) {
      const further = between(centre, worst.point, -2);
      if (further.value < next.value) next = further;
    } else if (next.value >= (ranked.at(-1) ?? best).value) {
      next = between(centre, worst.point, 0.5);
    }
    others =
      next.value < worst.value
        ? [...ranked.slice(1), next]
        : others.map(({ point }) => between(best.point, point, 0.5));
  }
  return best;
}
