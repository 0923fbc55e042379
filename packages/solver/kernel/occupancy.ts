import { TOLERANCE } from "../src/model/tolerances";
import { BitSet } from "./bit-set";
import { Bytes, copyOf, Floats, Instance, Ints } from "./instance";
import { TransferBook } from "./transfer-book";

const PLENTY = 1e12;

/**
 * Load against beds in every cell, and the price that the search pays for lacking beds there.
 * Letting the search run short, at a price, is what lets it pass from one good plan to another.
 */
export class Occupancy {
  readonly load: Floats;
  readonly beds: Floats;
  readonly spare: Floats;
  /** By cell: the price of one missing bed. */
  readonly price: Floats;
  /** Charged on top, in beds, for any shortage at all, so that slivers are not ignored. */
  surcharge: f64 = 0;
  readonly shortDays: Ints;
  shortCells: i32 = 0;
  /** The cells with less than one bed spare. One admission can change the penalty of no other. */
  readonly tight: BitSet;

  constructor(
    readonly instance: Instance,
    usable: Bytes,
    book: TransferBook,
    /** Some shortage cannot be avoided: a cell with every unit open is excused, and transfers may not add to it. */
    readonly overwhelmed: bool,
  ) {
    const cells = instance.load.length;
    this.load = loadAfter(instance, book);
    this.beds = bedsOf(instance, usable);
    this.spare = new StaticArray<f64>(cells);
    this.price = new StaticArray<f64>(cells).fill(1);
    this.shortDays = new StaticArray<i32>(instance.hospitalCount);
    this.tight = new BitSet(cells);
    for (let cell = 0; cell < cells; cell++) this.refresh(cell / instance.days, cell);
  }

  spareWith(cell: i32, beds: f64): f64 {
    if (this.overwhelmed && beds >= this.instance.mostBeds[cell]) return PLENTY;
    return this.instance.maxOccupancy * beds - this.load[cell];
  }

  /** The change in the cell's penalty if its spare beds became `spare`. */
  penaltyChange(cell: i32, spare: f64): f64 {
    const before = this.spare[cell];
    let lack: f64 = 0;
    if (spare < -TOLERANCE) lack += this.surcharge - spare;
    if (before < -TOLERANCE) lack -= this.surcharge - before;
    return lack * this.price[cell];
  }

  isShort(cell: i32): bool {
    return this.spare[cell] < -TOLERANCE;
  }

  /** In missing beds, over all cells. */
  shortage(): f64 {
    let missing: f64 = 0;
    for (let cell = 0; cell < this.spare.length; cell++) if (this.isShort(cell)) missing -= this.spare[cell];
    return missing;
  }

  /** Some cell must be short. It looks on from this hospital, and then from this day, going round if need be. */
  nextShortCell(fromHospital: i32, fromDay: i32): i32 {
    const days = this.instance.days;
    let hospital = fromHospital;
    while (this.shortDays[hospital] === 0) hospital = hospital + 1 === this.instance.hospitalCount ? 0 : hospital + 1;
    const row = hospital * days;
    let cell = this.tight.next(row + fromDay);
    while (cell >= row + days || !this.isShort(cell)) cell = this.tight.next(cell >= row + days ? row : cell + 1);
    return cell;
  }

  /** Raises the price where beds are short and lowers it elsewhere, so that a cell is short `share` of the time. */
  adjustPrices(rise: f64, share: f64, floor: f64): void {
    const up = 1 + rise;
    const down = up ** (-share / (1 - share));
    const ceiling = floor * 1e9;
    for (let cell = 0; cell < this.price.length; cell++) {
      const adjusted = this.price[cell] * (this.isShort(cell) ? up : down);
      this.price[cell] = min(max(adjusted, floor), ceiling);
    }
  }

  /** Call after changing the cell's load or beds. */
  refresh(hospital: i32, cell: i32): void {
    const wasShort = this.isShort(cell);
    this.spare[cell] = this.spareWith(cell, this.beds[cell]);
    this.markIfTight(cell);
    this.countShort(hospital, i32(this.isShort(cell)) - i32(wasShort));
  }

  markIfTight(cell: i32): void {
    this.tight.put(cell, this.spare[cell] < 1);
  }

  countShort(hospital: i32, change: i32): void {
    this.shortDays[hospital] += change;
    this.shortCells += change;
  }
}

function loadAfter(instance: Instance, book: TransferBook): Floats {
  const load = copyOf(instance.load);
  for (let entry = 0; entry < book.size; entry++) {
    instance.addStay(load, book.from[entry], book.day[entry], -1);
    instance.addStay(load, book.to[entry], book.day[entry], 1);
  }
  return load;
}

function bedsOf(instance: Instance, usable: Bytes): Floats {
  const days = instance.days;
  const total = new StaticArray<f64>(instance.load.length);
  for (let k = 0; k < instance.units.length; k++) {
    const unit = instance.units[k];
    for (let day = 0; day < days; day++)
      if (usable[k * days + day]) total[unit.hospital * days + day] += unit.beds[day];
  }
  return total;
}
