import { Floats, Instance, Ints } from "./instance";

class Offer {
  /** Cells. */
  from: i32 = 0;
  to: i32 = 0;
  patients: i32 = 0;
  gain: f64 = 0;
}

/** The best transfers when each admission has a price: every sender picks its cheapest routes, within the budget. */
export class TransferSubproblem {
  /** By cell, in the last solution. */
  readonly sent: Floats;
  readonly received: Floats;
  /** What one more transfer in the budget would have been worth. */
  budgetPrice: f64 = 0;
  private cheapestRoute: f64 = Infinity;
  private readonly receivers: Ints;
  /** They are used again in each round. Those from `offerCount` on are left over, and gain nothing. */
  private readonly offers: Offer[] = [];
  private offerCount: i32 = 0;

  constructor(private readonly instance: Instance) {
    const network = instance.network;
    this.sent = new StaticArray<f64>(instance.load.length);
    this.received = new StaticArray<f64>(instance.load.length);
    this.receivers = new StaticArray<i32>(instance.hospitalCount);
    for (let hospital = 0; hospital < instance.hospitalCount; hospital++) this.receivers[hospital] = hospital;
    for (let route = 0; route < network.routeCost.length; route++) {
      if (network.routeLimit[route]) this.cheapestRoute = min(this.cheapestRoute, network.routeCost[route]);
    }
  }

  /**
   * By cell, receiving a patient costs `price` and sending one earns `saving`.
   * The result is never above the least that these and the transfers' costs can come to.
   */
  solve(price: Floats, saving: Floats): f64 {
    this.sent.fill(0);
    this.received.fill(0);
    if (this.instance.network.budget === 0) return 0;
    while (this.offerCount > 0) this.offers[--this.offerCount].gain = 0;
    this.offerAdopted(price, saving);
    for (let day = 0; day < this.instance.days; day++) {
      this.sortReceivers(day, price);
      for (let from = 0; from < this.instance.hospitalCount; from++) this.offerFrom(from, day, price, saving);
    }
    return this.takeBest();
  }

  private takeBest(): f64 {
    this.offers.sort((a, b) => i32(b.gain > a.gain) - i32(b.gain < a.gain));
    let left = this.instance.network.budget;
    let value: f64 = 0;
    this.budgetPrice = 0;
    for (let i = 0; i < this.offerCount && left > 0; i++) {
      const offer = this.offers[i];
      const taken = min(left, offer.patients);
      this.sent[offer.from] += taken;
      this.received[offer.to] += taken;
      value -= offer.gain * taken;
      left -= taken;
      if (left === 0) this.budgetPrice = offer.gain;
    }
    return value;
  }

  /** Keeping an adopted transfer is cheaper than its route. These are offered on top of the senders' limits. */
  private offerAdopted(price: Floats, saving: Floats): void {
    const instance = this.instance;
    const network = instance.network;
    const days = instance.days;
    for (let i = 0; i < network.adopted.routeDays.length; i++) {
      const routeDay = network.adopted.routeDays[i];
      const route = routeDay / days;
      const day = routeDay % days;
      const from = route / instance.hospitalCount;
      const to = route % instance.hospitalCount;
      const cost = network.routeCost[route] - network.changeCost;
      const gain = saving[from * days + day] - price[to * days + day] - cost;
      const patients = min(network.adopted.counts[i], instance.routeRoom(from, to, day));
      if (gain > 0) this.offer(from * days + day, to * days + day, patients, gain);
    }
  }

  /** Cheapest first. By insertion, since the order of the day before is nearly right. */
  private sortReceivers(day: i32, price: Floats): void {
    const receivers = this.receivers;
    const days = this.instance.days;
    for (let i = 1; i < receivers.length; i++) {
      const hospital = receivers[i];
      let place = i;
      while (place > 0 && price[receivers[place - 1] * days + day] > price[hospital * days + day]) {
        receivers[place] = receivers[place - 1];
        place--;
      }
      receivers[place] = hospital;
    }
  }

  private offerFrom(from: i32, day: i32, price: Floats, saving: Floats): void {
    const instance = this.instance;
    const network = instance.network;
    const days = instance.days;
    const earned = saving[from * days + day] - (day < network.adoptedDays ? network.changeCost : 0);
    const firstOffer = this.offerCount;
    for (let left = network.sendLimit[from * days + day]; left > 0; ) {
      let best = -1;
      let bestGain: f64 = 0;
      for (let i = 0; i < this.receivers.length; i++) {
        const to = this.receivers[i];
        const margin = earned - price[to * days + day];
        if (margin - this.cheapestRoute <= bestGain) break;
        const gain = margin - network.routeCost[instance.routeOf(from, to)];
        if (gain <= bestGain || instance.routeRoom(from, to, day) <= 0) continue;
        if (this.isOffered(firstOffer, to * days + day)) continue;
        best = to;
        bestGain = gain;
      }
      if (best < 0) return;
      const patients = min(left, instance.routeRoom(from, best, day));
      this.offer(from * days + day, best * days + day, patients, bestGain);
      left -= patients;
    }
  }

  private offer(from: i32, to: i32, patients: i32, gain: f64): void {
    if (this.offerCount === this.offers.length) this.offers.push(new Offer());
    const offer = this.offers[this.offerCount++];
    offer.from = from;
    offer.to = to;
    offer.patients = patients;
    offer.gain = gain;
  }

  private isOffered(first: i32, to: i32): bool {
    for (let i = first; i < this.offerCount; i++) if (this.offers[i].to === to) return true;
    return false;
  }
}
