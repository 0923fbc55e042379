import { Floats, Instance } from "./instance";

/**
 * Leans the search towards the transfers that the relaxation would make. Costs alone give no reason to unload a dear
 * hospital until enough patients have gone for a unit to shut, and single moves seldom get that far.
 */
export class Guide {
  /** How far it leans. At 0 the search sees only true costs. */
  weight: f64 = 0;

  constructor(
    private readonly instance: Instance,
    /** By cell: what the relaxation makes one more admission cost. */
    private readonly admission: Floats,
    /** Added to every transfer. */
    private readonly toll: f64,
  ) {}

  /** Added to a transfer's cost: its reduced cost, and the toll. */
  bias(from: i32, to: i32, day: i32): f64 {
    const route = this.instance.network.routeCost[this.instance.routeOf(from, to)];
    return this.weight * (route + this.toll + this.priceAt(to, day) - this.priceAt(from, day));
  }

  priceAt(hospital: i32, day: i32): f64 {
    return this.admission[hospital * this.instance.days + day];
  }
}
