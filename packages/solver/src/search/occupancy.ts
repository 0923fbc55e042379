import { bedsOf, loadAfter, TOLERANCE } from "../model/evaluate.ts";
import type { Instance, Solution } from "../model/instance.ts";

const PLENTY = 1e12;

/**
 * Load against beds in every cell, and the price that the search pays for lacking beds there.
 * Letting the search run short, at a price, is what lets it pass from one good plan to another.
 */
export class Occupancy {
  readonly instance: Instance;
  readonly load: Float64Array;
  readonly beds: Float64Array;
  readonly spare: Float64Array;
  /** By cell: the price of one missing bed. */
  readonly price: Float64Array;
  /** Charged on top, in beds, for any shortage at all, so that slivers are not ignored. */
  surcharge = 0.5;
  readonly shortDays: Int32Array;
  shortCells = 0;
  /** A bit for each cell with less than one bed spare. One admission can change the penalty of no other. */
  readonly tight: Int32Array;
  /** Some shortage cannot be avoided: a cell with every unit open is excused, and transfers may not add to it. */
  readonly overwhelmed: boolean;

  constructor(instance: Instance, solution: Solution, overwhelmed: boolean) {
    this.instance = instance;
    this.overwhelmed = overwhelmed;
    this.load = loadAfter(instance, solution.transfers);
    this.beds = bedsOf(instance, solution.usable);
    this.spare = new Float64Array(this.load.length);
    this.price = new Float64Array(this.load.length).fill(1);
    this.shortDays = new Int32Array(instance.hospitals.length);
    this.tight = new Int32Array(Math.ceil(this.load.length / 32));
    for (const cell of this.load.keys()) this.refresh(Math.floor(cell / instance.days), cell);
  }

  spareWith(cell: number, beds: number): number {
    if (this.overwhelmed && beds >= this.instance.mostBeds[cell]!) return PLENTY;
    return this.instance.maxOccupancy * beds - this.load[cell]!;
  }

  /** The change in the cell's penalty if its spare beds became `spare`. */
  penaltyChange(cell: number, spare: number): number {
    const before = this.spare[cell]!;
    if (spare >= -TOLERANCE && before >= -TOLERANCE) return 0;
    const lack =
      (spare < -TOLERANCE ? this.surcharge - spare : 0) - (before < -TOLERANCE ? this.surcharge - before : 0);
    return lack * this.price[cell]!;
  }

  isShort(cell: number): boolean {
    return this.spare[cell]! < -TOLERANCE;
  }

  /** Some cell must be short. It looks on from this hospital, and then from this day, going round if need be. */
  nextShortCell(fromHospital: number, fromDay: number): number {
    const { days, hospitals } = this.instance;
    let hospital = fromHospital;
    while (this.shortDays[hospital] === 0) hospital = hospital + 1 === hospitals.length ? 0 : hospital + 1;
    let day = fromDay;
    while (!this.isShort(hospital * days + day)) day = day + 1 === days ? 0 : day + 1;
    return hospital * days + day;
  }

  /** Call after changing the cell's load or beds. */
  refresh(hospital: number, cell: number): void {
    const wasShort = this.isShort(cell);
    this.spare[cell] = this.spareWith(cell, this.beds[cell]!);
    this.markIfTight(cell);
    if (wasShort !== this.isShort(cell)) this.countShort(hospital, wasShort ? -1 : 1);
  }

  markIfTight(cell: number): void {
    const bit = 1 << (cell & 31);
    const others = this.tight[cell >> 5]! & ~bit;
    this.tight[cell >> 5] = this.spare[cell]! < 1 ? others | bit : others;
  }

  countShort(hospital: number, change: number): void {
    this.shortDays[hospital]! += change;
    this.shortCells += change;
  }
}
