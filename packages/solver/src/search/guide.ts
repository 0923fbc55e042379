import type { Instance } from "../model/instance.ts";

/** What the Lagrangian relaxation makes one more admission cost, by cell, and one more transfer in the budget worth. */
export interface ShadowPrices {
  admission: Float64Array;
  budgetPrice: number;
}

/**
 * Leans the search towards the transfers that the relaxation would make. Costs alone give no reason to unload a dear
 * hospital until enough patients have gone for a unit to shut, and single moves seldom get that far.
 */
export class Guide {
  /** How far it leans. At 0 the search sees only true costs. */
  weight = 0;
  private readonly instance: Instance;
  private readonly admission: Float64Array;
  private readonly toll: number;

  /** The relaxation is indifferent to its own transfers, so a `bonus` tips the balance. */
  constructor(instance: Instance, prices: ShadowPrices, bonus: number) {
    this.instance = instance;
    this.admission = prices.admission;
    this.toll = prices.budgetPrice - bonus;
  }

  /** Added to a transfer's cost: its reduced cost, less the bonus. */
  bias(from: number, to: number, day: number): number {
    const { network, hospitals } = this.instance;
    const route = network.routeCost[from * hospitals.length + to]!;
    return this.weight * (route + this.toll + this.priceAt(to, day) - this.priceAt(from, day));
  }

  priceAt(hospital: number, day: number): number {
    return this.admission[hospital * this.instance.days + day]!;
  }
}
