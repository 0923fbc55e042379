import type { ModelData } from "highs";

/** A constant plus a weighted sum of columns. */
export interface Sum {
  constant: number;
  columns: number[];
  weights: number[];
}

export const constant = (value: number): Sum => ({ constant: value, columns: [], weights: [] });

export function addTo(sum: Sum, other: Sum, weight: number): Sum {
  if (weight === 0) return sum;
  sum.constant += weight * other.constant;
  for (let i = 0; i < other.columns.length; i++) {
    sum.columns.push(other.columns[i]!);
    sum.weights.push(weight * other.weights[i]!);
  }
  return sum;
}

export const scaled = (sum: Sum, weight: number): Sum => addTo(constant(0), sum, weight);
export const difference = (a: Sum, b: Sum): Sum => addTo(scaled(a, 1), b, -1);

export function valueAt(sum: Sum, values: ArrayLike<number>): number {
  return sum.columns.reduce((total, column, i) => total + sum.weights[i]! * values[column]!, sum.constant);
}

/** A mixed-integer programme under construction, with a starting value for every column. */
export class Programme {
  readonly start: number[] = [];
  readonly names: string[] = [];
  private offset = 0;
  private readonly cost: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly integrality: (0 | 1)[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly rowStarts = [0];
  private readonly entryColumns: number[] = [];
  private readonly entryWeights: number[] = [];

  get hasIntegers(): boolean {
    return this.integrality.includes(1);
  }

  get entries(): number {
    return this.entryColumns.length;
  }

  column(name: string, lower: number, upper: number, start: number, whole: boolean): Sum {
    if (lower === upper) return constant(lower);
    this.names.push(name);
    this.cost.push(0);
    this.lower.push(lower);
    this.upper.push(upper);
    this.start.push(start);
    this.integrality.push(whole ? 1 : 0);
    return { constant: 0, columns: [this.cost.length - 1], weights: [1] };
  }

  /** A quantity that is at least 0 and at least each of `floors`. Charging for it makes it their maximum. */
  atLeast(name: string, floors: Sum[]): Sum {
    const least = Math.max(0, ...floors.map((floor) => this.extreme(floor, -1)));
    const open = floors.filter((floor) => this.extreme(floor, 1) > least);
    if (open.length === 0) return constant(least);
    if (open.length === 1 && this.extreme(open[0]!, -1) >= least) return open[0]!;
    const most = Math.max(...open.map((floor) => this.extreme(floor, 1)));
    const start = Math.max(least, ...open.map((floor) => valueAt(floor, this.start)));
    const column = this.column(name, least, most, start, false);
    for (const floor of open) this.require(difference(column, floor), 0, Infinity);
    return column;
  }

  /** Returns the number of the new row, or -1 if the columns' own limits already see to it. */
  require(sum: Sum, lower: number, upper: number): number {
    if (sum.columns.length === 0 || (this.extreme(sum, -1) >= lower && this.extreme(sum, 1) <= upper)) return -1;
    // HiGHS refuses a row that names a column twice.
    const merged = new Map<number, number>();
    for (const [i, column] of sum.columns.entries()) merged.set(column, sum.weights[i]! + (merged.get(column) ?? 0));
    for (const [column, weight] of merged) {
      this.entryColumns.push(column);
      this.entryWeights.push(weight);
    }
    this.rowStarts.push(this.entryColumns.length);
    this.rowLower.push(lower - sum.constant);
    return this.rowUpper.push(upper - sum.constant) - 1;
  }

  charge(sum: Sum, price: number): void {
    this.offset += price * sum.constant;
    for (const [i, column] of sum.columns.entries()) this.cost[column]! += price * sum.weights[i]!;
  }

  /** The largest value that the columns' own limits allow or, with `direction` -1, the smallest. */
  extreme(sum: Sum, direction: 1 | -1): number {
    let total = sum.constant;
    for (let i = 0; i < sum.columns.length; i++) {
      const weight = sum.weights[i]!;
      total += weight * (weight * direction > 0 ? this.upper : this.lower)[sum.columns[i]!]!;
    }
    return total;
  }

  /** Makes the objective's constant the cost of a column that is fixed at 1. */
  constantToColumn(name: string): void {
    const { offset } = this;
    this.offset = 0;
    this.charge(this.column(name, 0, 1, 1, false), offset);
    this.lower[this.lower.length - 1] = 1;
  }

  toModel(): ModelData {
    const size = { numCols: this.cost.length, numRows: this.rowLower.length };
    return {
      ...size,
      offset: this.offset,
      colCost: this.cost,
      colLower: this.lower,
      colUpper: this.upper,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      integrality: this.integrality,
      matrix: { format: "csr", ...size, starts: this.rowStarts, indices: this.entryColumns, values: this.entryWeights },
    };
  }
}
