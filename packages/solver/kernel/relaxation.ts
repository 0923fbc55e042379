import { copyOf, Floats, Instance, overwrite } from "./instance";
import { Multipliers } from "./multipliers";
import { TransferSubproblem } from "./transfer-subproblem";
import { UnitPath } from "./unit-path";

/** The Lagrangian relaxation, for plans with at most `shortage`. `src/bound/lagrangian-bound.ts` drives it. */
export class Relaxation {
  /** The last solution, whose fields `DualSolution` describes. */
  readonly patient: Floats;
  readonly admission: Floats;
  readonly alone: Floats;
  shortagePrice: f64 = 0;
  readonly transfers: TransferSubproblem;
  /** By cell, the multipliers of: load above capacity, load above the fair share, and beds above the free ones. */
  private readonly capacity: Multipliers;
  private readonly uneven: Multipliers;
  private readonly displaced: Multipliers;
  /** One multiplier, which caps the others: no bed is worth more than going without. */
  private readonly goingWithout: Multipliers;
  private readonly path: UnitPath;
  /** By cell. */
  private readonly bedPay: Floats;
  private readonly beds: Floats;
  private readonly load: Floats;

  constructor(
    private readonly instance: Instance,
    private readonly shortage: f64,
    bedDay: f64,
    private readonly highestMultiplier: f64,
  ) {
    const cells = instance.load.length;
    this.patient = new StaticArray<f64>(cells);
    this.admission = new StaticArray<f64>(cells);
    this.alone = new StaticArray<f64>(instance.hospitalCount);
    this.transfers = new TransferSubproblem(instance);
    this.capacity = new Multipliers(cells, bedDay, bedDay / 2);
    this.uneven = new Multipliers(cells, bedDay, 0);
    this.displaced = new Multipliers(cells, bedDay, 0);
    this.goingWithout = new Multipliers(1, bedDay, 4 * bedDay);
    this.path = new UnitPath(instance.days);
    this.bedPay = new StaticArray<f64>(cells);
    this.beds = new StaticArray<f64>(cells);
    this.load = copyOf(instance.load);
  }

  /** Returns the bound at the present multipliers, less the fixed cost. */
  solve(): f64 {
    const units = this.instance.units;
    const alone = this.alone;
    this.shortagePrice = 0;
    for (let hospital = 0; hospital < alone.length; hospital++) {
      alone[hospital] = this.priceCells(hospital);
      this.priceAdmissions(hospital);
    }
    this.beds.fill(0);
    for (let k = 0; k < units.length; k++)
      alone[units[k].hospital] += this.path.solve(units[k], this.bedPay, this.beds);
    let bound = this.transfers.solve(this.admission, this.admission) - this.shortagePrice * this.shortage;
    for (let hospital = 0; hospital < alone.length; hospital++) bound += alone[hospital];
    return bound;
  }

  /** One subgradient step: raises each multiplier where the last solution broke its rule, and lowers it where there was room. */
  ascend(stepSize: f64): void {
    const instance = this.instance;
    const load = this.loadAfterTransfers();
    const ceiling = this.shortage > 0 ? this.goingWithout.values[0] : this.highestMultiplier;
    let lackAtCeiling: f64 = 0;
    for (let cell = 0; cell < load.length; cell++) {
      const hospital = instance.hospitals[cell / instance.days];
      const lack = load[cell] - instance.maxOccupancy * this.beds[cell];
      this.capacity.ascend(cell, lack, stepSize, ceiling);
      if (this.capacity.values[cell] === ceiling) lackAtCeiling += lack;
      if (instance.unevenLoadCost > 0) {
        this.uneven.ascend(cell, load[cell] - instance.fairLoad[cell], stepSize, instance.unevenLoadCost);
      }
      if (hospital.displacementCost > 0) {
        const over = this.beds[cell] - hospital.freeBeds[cell % instance.days];
        this.displaced.ascend(cell, over, stepSize, hospital.displacementCost);
      }
    }
    this.goingWithout.ascend(0, lackAtCeiling - this.shortage, stepSize / 4, this.highestMultiplier);
  }

  /** Sets what a patient costs and a bed earns on each of a hospital's days. Returns what its own patients cost. */
  private priceCells(hospital: i32): f64 {
    const instance = this.instance;
    const freeBeds = instance.hospitals[hospital].freeBeds;
    let cost: f64 = 0;
    for (let day = 0, cell = hospital * instance.days; day < instance.days; day++, cell++) {
      const capacity = this.capacity.values[cell];
      const uneven = this.uneven.values[cell];
      const displaced = this.displaced.values[cell];
      this.patient[cell] = capacity + uneven;
      this.bedPay[cell] = instance.maxOccupancy * capacity - displaced;
      this.shortagePrice = max(this.shortagePrice, capacity);
      cost += this.patient[cell] * instance.load[cell] - uneven * instance.fairLoad[cell] - displaced * freeBeds[day];
    }
    return cost;
  }

  /** An admission costs what its patient does on each day of the stay. */
  private priceAdmissions(hospital: i32): void {
    const days = this.instance.days;
    const stay = this.instance.hospitals[hospital].stay;
    const patient = this.patient;
    for (let day = 0, cell = hospital * days; day < days; day++, cell++) {
      const length = min(stay.length, days - day);
      let price: f64 = 0;
      for (let d = 0; d < length; d++) price += stay[d] * patient[cell + d];
      this.admission[cell] = price;
    }
  }

  private loadAfterTransfers(): Floats {
    const instance = this.instance;
    overwrite(this.load, instance.load);
    for (let cell = 0; cell < this.load.length; cell++) {
      const net = this.transfers.received[cell] - this.transfers.sent[cell];
      if (net !== 0) instance.addStay(this.load, cell / instance.days, cell % instance.days, net);
    }
    return this.load;
  }
}
