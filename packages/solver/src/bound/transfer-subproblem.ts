import { type Instance, routeRoom, splitRouteDay } from "../model/instance.ts";

interface Offer {
  from: number;
  to: number;
  patients: number;
  gain: number;
}

/** The best transfers when each admission has a price: every sender picks its cheapest routes, within the budget. */
export class TransferSubproblem {
  /** By cell, in the last solution. */
  readonly sent: Float64Array;
  readonly received: Float64Array;
  /** What one more transfer in the budget would have been worth. */
  budgetPrice = 0;
  private readonly instance: Instance;
  private readonly cheapestRoute: number;
  private readonly receivers: number[];

  constructor(instance: Instance) {
    const { routeCost, routeLimit } = instance.network;
    this.instance = instance;
    this.sent = new Float64Array(instance.load.length);
    this.received = new Float64Array(instance.load.length);
    this.cheapestRoute = routeCost.reduce(
      (least, cost, i) => (routeLimit[i] ? Math.min(least, cost) : least),
      Infinity,
    );
    this.receivers = [...instance.hospitals.keys()];
  }

  /**
   * By cell, receiving a patient costs `price` and sending one earns `saving`.
   * The result is never above the least that these and the transfers' costs can come to.
   */
  solve(price: Float64Array, saving = price): number {
    const { budget } = this.instance.network;
    this.sent.fill(0);
    this.received.fill(0);
    if (budget === 0) return 0;
    const offers = this.adoptedOffers(price, saving);
    for (let day = 0; day < this.instance.days; day++) this.addOffers(day, price, saving, offers);
    let left = budget;
    let value = 0;
    this.budgetPrice = 0;
    for (const { from, to, patients, gain } of offers.sort((a, b) => b.gain - a.gain)) {
      const taken = Math.min(left, patients);
      this.sent[from]! += taken;
      this.received[to]! += taken;
      value -= gain * taken;
      left -= taken;
      if (left > 0) continue;
      this.budgetPrice = gain;
      break;
    }
    return value;
  }

  /** Keeping an adopted transfer is cheaper than its route. These are offered on top of the senders' limits. */
  private adoptedOffers(price: Float64Array, saving: Float64Array): Offer[] {
    const { network, days } = this.instance;
    return [...network.adopted].flatMap(([routeDay, adopted]) => {
      const { from, to, day } = splitRouteDay(this.instance, routeDay);
      const cost = network.routeCost[Math.floor(routeDay / days)]! - network.changeCost;
      const gain = saving[from * days + day]! - price[to * days + day]! - cost;
      const patients = Math.min(adopted, routeRoom(this.instance, from, to, day));
      return gain > 0 ? [{ from: from * days + day, to: to * days + day, patients, gain }] : [];
    });
  }

  private addOffers(day: number, price: Float64Array, saving: Float64Array, offers: Offer[]): void {
    const { instance, receivers } = this;
    const { network, days, hospitals } = instance;
    receivers.sort((a, b) => price[a * days + day]! - price[b * days + day]!);
    const surcharge = day < network.adoptedDays ? network.changeCost : 0;
    for (let from = 0; from < hospitals.length; from++) {
      const earned = saving[from * days + day]! - surcharge;
      const firstOffer = offers.length;
      for (let left = network.sendLimit[from * days + day]!; left > 0; ) {
        let best = -1;
        let bestGain = 0;
        for (const to of receivers) {
          const margin = earned - price[to * days + day]!;
          if (margin - this.cheapestRoute <= bestGain) break;
          const gain = margin - network.routeCost[from * hospitals.length + to]!;
          if (gain <= bestGain || routeRoom(instance, from, to, day) === 0) continue;
          if (isOffered(offers, firstOffer, to * days + day)) continue;
          best = to;
          bestGain = gain;
        }
        if (best < 0) break;
        const patients = Math.min(left, routeRoom(instance, from, best, day));
        offers.push({ from: from * days + day, to: best * days + day, patients, gain: bestGain });
        left -= patients;
      }
    }
  }
}

function isOffered(offers: Offer[], first: number, to: number): boolean {
  for (let i = first; i < offers.length; i++) if (offers[i]!.to === to) return true;
  return false;
}
