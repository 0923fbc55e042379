/** Errors of one sign around a forecast: each day's size, their sum, and their change from the day before. */
export interface ErrorSet {
  most: number[];
  total: number;
  rise: number[];
  fall: number[];
}

interface Piece {
  length: number;
  slope: number;
}

/**
 * The largest weighted sum of errors in the set, for weights of 0 or more. This is a linear programme, solved
 * exactly: with a price on the total it becomes a chain, and the right price is where two chains' values cross.
 */
export function largestError(set: ErrorSet, weights: number[]): number {
  const atPrice = (price: number): { value: number; size: number } => {
    const errors = bestChain(set, weights, price);
    return {
      value: errors.reduce((sum, error, t) => sum + error * weights[t]!, 0),
      size: errors.reduce((sum, error) => sum + error, 0),
    };
  };
  let over = atPrice(0);
  let under = { value: 0, size: 0 };
  if (over.size <= set.total) return over.value;
  for (;;) {
    const price = (over.value - under.value) / (over.size - under.size);
    const next = atPrice(price);
    const gain = next.value - under.value - price * (next.size - under.size);
    if (gain <= 1e-10 * (1 + over.value)) return under.value + price * (set.total - under.size);
    if (next.size > set.total) over = next;
    else under = next;
  }
}

/** The best value so far is concave and piecewise linear in today's error, so its pieces are carried forward. */
function bestChain({ most, rise, fall }: ErrorSet, weights: number[], price: number): number[] {
  const errors: number[] = [];
  let pieces: Piece[] = [];
  for (const [t, weight] of weights.entries()) {
    const top = pieces.findIndex(({ slope }) => slope <= 0);
    const level = { length: t === 0 ? most[t]! : rise[t]! + fall[t]!, slope: 0 };
    pieces.splice(top < 0 ? pieces.length : top, 0, level);
    pieces = clip(pieces, t === 0 ? 0 : fall[t]!, most[t]!);
    let best = 0;
    for (const piece of pieces) {
      piece.slope += weight - price;
      if (piece.slope > 0) best += piece.length;
    }
    errors.push(best);
  }
  for (let t = errors.length - 1; t > 0; t--) {
    errors[t - 1] = Math.min(Math.max(errors[t - 1]!, errors[t]! - rise[t]!), errors[t]! + fall[t]!);
  }
  return errors;
}

function clip(pieces: Piece[], skip: number, length: number): Piece[] {
  const kept: Piece[] = [];
  let start = -skip;
  for (const piece of pieces) {
    const end = start + piece.length;
    piece.length = Math.min(end, length) - Math.max(start, 0);
    if (piece.length > 0) kept.push(piece);
    start = end;
  }
  return kept;
}
