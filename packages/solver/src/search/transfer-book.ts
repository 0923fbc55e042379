import { type Instance, routeDayOf, routeRoom, type Solution, splitRouteDay } from "../model/instance.ts";

/** The transfers of the plan under search, one entry a patient, and the limits that they use up. */
export class TransferBook {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly day: number[] = [];
  private readonly instance: Instance;
  private readonly sent: Int32Array;
  private readonly onRouteDay: Int32Array;

  constructor(instance: Instance, transfers: Solution["transfers"]) {
    this.instance = instance;
    this.sent = new Int32Array(instance.load.length);
    this.onRouteDay = new Int32Array(instance.load.length * instance.hospitals.length);
    for (const [routeDay, patients] of transfers) {
      const { from, to, day } = splitRouteDay(instance, routeDay);
      for (let i = 0; i < patients; i++) this.add(from, to, day);
    }
  }

  get size(): number {
    return this.day.length;
  }

  canSend(hospital: number, day: number): boolean {
    const cell = hospital * this.instance.days + day;
    return this.sent[cell]! < this.instance.network.sendLimit[cell]!;
  }

  hasRoom(from: number, to: number, day: number): boolean {
    return this.onRouteDay[routeDayOf(this.instance, from, to, day)]! < routeRoom(this.instance, from, to, day);
  }

  /** What one more patient would cost or, with `offset` -1, what the last one did. */
  marginalCost(from: number, to: number, day: number, offset: 0 | -1): number {
    const { network, hospitals } = this.instance;
    const cost = network.routeCost[from * hospitals.length + to]!;
    if (day >= network.adoptedDays) return cost;
    const routeDay = routeDayOf(this.instance, from, to, day);
    const adopted = this.onRouteDay[routeDay]! + offset < (network.adopted.get(routeDay) ?? 0);
    return adopted ? cost - network.changeCost : cost + network.changeCost;
  }

  add(from: number, to: number, day: number): void {
    this.from.push(from);
    this.to.push(to);
    this.day.push(day);
    this.count(this.size - 1, 1);
  }

  /** The last entry takes the place of the one removed. */
  remove(entry: number): void {
    this.count(entry, -1);
    for (const column of [this.from, this.to, this.day]) {
      column[entry] = column.at(-1)!;
      column.pop();
    }
  }

  toTransfers(): Solution["transfers"] {
    const transfers = new Map<number, number>();
    for (const [entry, day] of this.day.entries()) {
      const routeDay = routeDayOf(this.instance, this.from[entry]!, this.to[entry]!, day);
      transfers.set(routeDay, this.onRouteDay[routeDay]!);
    }
    return transfers;
  }

  private count(entry: number, change: number): void {
    const from = this.from[entry]!;
    const day = this.day[entry]!;
    this.sent[from * this.instance.days + day]! += change;
    this.onRouteDay[routeDayOf(this.instance, from, this.to[entry]!, day)]! += change;
  }
}
