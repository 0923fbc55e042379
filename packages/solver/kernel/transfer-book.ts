import { Instance, Ints } from "./instance";

/** The transfers of the plan under search, one entry a patient, and the limits that they use up. */
export class TransferBook {
  readonly from: i32[] = [];
  readonly to: i32[] = [];
  readonly day: i32[] = [];
  private readonly sent: Ints;
  private readonly onRouteDay: Ints;

  constructor(
    private readonly instance: Instance,
    routeDays: i32[],
  ) {
    const hospitals = instance.hospitalCount;
    this.sent = new StaticArray<i32>(instance.load.length);
    const staysEmpty = instance.network.budget === 0 && routeDays.length === 0;
    this.onRouteDay = new StaticArray<i32>(staysEmpty ? 0 : instance.load.length * hospitals);
    for (let i = 0; i < routeDays.length; i++) {
      const route = routeDays[i] / instance.days;
      this.add(route / hospitals, route % hospitals, routeDays[i] % instance.days);
    }
  }

  get size(): i32 {
    return this.day.length;
  }

  canSend(hospital: i32, day: i32): bool {
    const cell = hospital * this.instance.days + day;
    return this.sent[cell] < this.instance.network.sendLimit[cell];
  }

  hasRoom(from: i32, to: i32, day: i32): bool {
    return this.onRouteDay[this.instance.routeDayOf(from, to, day)] < this.instance.routeRoom(from, to, day);
  }

  /** What one more patient would cost or, with `offset` -1, what the last one did. */
  marginalCost(from: i32, to: i32, day: i32, offset: i32): f64 {
    const network = this.instance.network;
    const cost = network.routeCost[this.instance.routeOf(from, to)];
    if (day >= network.adoptedDays) return cost;
    const routeDay = this.instance.routeDayOf(from, to, day);
    const isAdopted = this.onRouteDay[routeDay] + offset < network.adopted.on(routeDay);
    return isAdopted ? cost - network.changeCost : cost + network.changeCost;
  }

  add(from: i32, to: i32, day: i32): void {
    this.from.push(from);
    this.to.push(to);
    this.day.push(day);
    this.count(this.size - 1, 1);
  }

  /** The last entry takes the place of the one removed. */
  remove(entry: i32): void {
    this.count(entry, -1);
    fillWithLast(this.from, entry);
    fillWithLast(this.to, entry);
    fillWithLast(this.day, entry);
  }

  /** Replaces what `routeDays` held, and returns it. */
  writeTo(routeDays: i32[]): i32[] {
    routeDays.length = 0;
    for (let entry = 0; entry < this.size; entry++) routeDays.push(this.routeDayOf(entry));
    return routeDays;
  }

  private routeDayOf(entry: i32): i32 {
    return this.instance.routeDayOf(this.from[entry], this.to[entry], this.day[entry]);
  }

  private count(entry: i32, change: i32): void {
    this.sent[this.from[entry] * this.instance.days + this.day[entry]] += change;
    this.onRouteDay[this.routeDayOf(entry)] += change;
  }
}

function fillWithLast(column: i32[], entry: i32): void {
  column[entry] = column[column.length - 1];
  column.pop();
}
