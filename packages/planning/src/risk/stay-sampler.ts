import { at, type Series, times } from "@surgeplan/forecasting/math";

const GUIDE_SIZE = 256;

/**
 * Draws when one patient is in a bed, so that day d has the chance `curve[d]`. The patient draws one uniform number and
 * is in a bed on each day whose share is above it: a single stay if the curve falls, and more than one if it does not.
 */
export class StaySampler {
  /** The curve's distinct shares, lowest first. */
  readonly #shares: Float64Array;
  /** For a draw just below each share, the days on which a spell begins and ends, in turn. */
  readonly #edges: Int32Array[];
  /** Where to start looking in `shares`, for each slice of the unit interval. */
  readonly #guide: Int32Array;

  constructor(curve: Series) {
    const shares = [...new Set([...curve, 2])].sort((a, b) => a - b);
    const days = times(curve.length + 1, (day) => day);
    this.#shares = Float64Array.from(shares);
    this.#edges = shares.map((share) =>
      Int32Array.from(days.filter((day) => at(curve, day) >= share !== at(curve, day - 1) >= share)),
    );
    this.#guide = Int32Array.from({ length: GUIDE_SIZE }, (_, slice) =>
      shares.findIndex((share) => share > slice / GUIDE_SIZE),
    );
  }

  /** Adds the comings and goings of `patients` admitted on `day` to `changes`, the census's change on each day. */
  admit(patients: number, day: number, changes: Int32Array, random: () => number): void {
    for (let patient = 0; patient < patients; patient++) {
      const draw = random();
      let rank = this.#guide[Math.floor(draw * GUIDE_SIZE)] ?? 0;
      while ((this.#shares[rank] ?? 2) <= draw) rank++;
      const edges = this.#edges[rank];
      for (let e = 0; edges && e < edges.length; e++) {
        const when = day + (edges[e] ?? 0);
        if (when < changes.length) changes[when] = (changes[when] ?? 0) + (e % 2 === 0 ? 1 : -1);
      }
    }
  }
}
