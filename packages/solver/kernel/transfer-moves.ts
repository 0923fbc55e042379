import { AdmissionShift } from "./admission-shift";
import { Guide } from "./guide";
import { Instance, Ints } from "./instance";
import { Occupancy } from "./occupancy";
import { below, chance, coinToss, fraction, pick, smallCount } from "./random";
import { TransferBook } from "./transfer-book";
import {
  ADD,
  COPY,
  DROP,
  FARTHEST_DAYS,
  NEAR_DAY,
  NEW_RECEIVER,
  NEW_SENDER,
  REDATE,
  RELIEF_CANCEL,
  RELIEF_DAYS_BEFORE,
  RELIEF_DRAWS,
  RELIEF_REUSE,
  RELIEF_SHARE,
  SAME_DAY,
} from "./tuning";

/** Proposes changes to the transfers: up to two patients taken out of the book, and up to two put in. */
export class TransferMoves {
  readonly shift: AdmissionShift;
  /** The cells that can send anyone anywhere. */
  readonly senders: i32[] = [];
  /** What the proposal adds to the price of transfers. */
  cost: f64 = 0;
  /** What the guide adds to that. */
  bias: f64 = 0;
  guide: Guide | null = null;
  private readonly instance: Instance;
  private readonly destinations: i32[][] = [];
  private readonly origins: i32[][] = [];
  private readonly dropped: Ints = new StaticArray<i32>(2);
  private droppedCount: i32 = 0;
  /** From, to and day of each new transfer. */
  private readonly added: Ints = new StaticArray<i32>(6);
  private addedEnd: i32 = 0;

  constructor(
    private readonly occupancy: Occupancy,
    private readonly book: TransferBook,
  ) {
    this.instance = occupancy.instance;
    this.shift = new AdmissionShift(occupancy);
    for (let hospital = 0; hospital < this.instance.hospitalCount; hospital++) this.enter(hospital);
  }

  private enter(hospital: i32): void {
    const instance = this.instance;
    const network = instance.network;
    const destinations: i32[] = [];
    const origins: i32[] = [];
    for (let other = 0; other < instance.hospitalCount; other++) {
      if (network.routeLimit[instance.routeOf(hospital, other)]) destinations.push(other);
      if (network.routeLimit[instance.routeOf(other, hospital)]) origins.push(other);
    }
    this.destinations.push(destinations);
    this.origins.push(origins);
    if (network.budget <= 0 || destinations.length === 0) return;
    for (let cell = hospital * instance.days; cell < (hospital + 1) * instance.days; cell++) {
      if (network.sendLimit[cell]) this.senders.push(cell);
    }
  }

  /** False if the draw gave nothing that the rules allow. */
  propose(): bool {
    const book = this.book;
    this.shift.clear();
    this.droppedCount = 0;
    this.addedEnd = 0;
    this.cost = 0;
    this.bias = 0;
    if (this.occupancy.shortCells > 0 && chance(RELIEF_SHARE)) return this.relieve();
    const kind = book.size === 0 ? 0.0 : fraction();
    if (kind < ADD) return this.makeRoom() && this.addAnywhere();
    const entry = below(book.size);
    const from = book.from[entry];
    const to = book.to[entry];
    const day = book.day[entry];
    if (kind < COPY) return this.makeRoom() && this.add(from, to, near(day));
    this.drop(entry);
    if (kind < DROP) return true;
    if (kind < REDATE) return this.add(from, to, near(day));
    const newDay = chance(SAME_DAY) ? day : near(day);
    if (kind < NEW_RECEIVER) return this.sendFrom(from, newDay);
    if (kind < NEW_SENDER) return this.sendTo(to, newDay);
    return this.pairWith(entry, below(book.size));
  }

  commit(): void {
    const dropped = this.dropped;
    const added = this.added;
    // The later entry goes first, so that the earlier keeps its place.
    if (this.droppedCount === 2) {
      this.book.remove(max(dropped[0], dropped[1]));
      this.book.remove(min(dropped[0], dropped[1]));
    } else if (this.droppedCount === 1) {
      this.book.remove(dropped[0]);
    }
    for (let i = 0; i < this.addedEnd; i += 3) this.book.add(added[i], added[i + 1], added[i + 2]);
    this.shift.commit();
  }

  /** Takes one admission off a hospital, a little before a day on which it is short. */
  private relieve(): bool {
    const book = this.book;
    const days = this.instance.days;
    const cell = this.occupancy.nextShortCell(below(this.instance.hospitalCount), below(days));
    const hospital = cell / days;
    const day = cell - hospital * days - below(1 + below(RELIEF_DAYS_BEFORE));
    const entry = chance(RELIEF_REUSE) ? this.entryNear(day) : -1;
    if (entry < 0) return this.makeRoom() && this.sendFrom(hospital, day);
    this.drop(entry);
    if (book.to[entry] !== hospital) return this.add(hospital, book.to[entry], day);
    return chance(RELIEF_CANCEL) || this.sendFrom(book.from[entry], book.day[entry]);
  }

  /** A transfer on about that day, or -1. */
  private entryNear(day: i32): i32 {
    const book = this.book;
    for (let draw = min(book.size, RELIEF_DRAWS); draw > 0; draw--) {
      const entry = below(book.size);
      if (abs(book.day[entry] - day) < RELIEF_DAYS_BEFORE) return entry;
    }
    return -1;
  }

  /** Joins two transfers that pass through one hospital, or has two trade receivers or senders. */
  private pairWith(entry: i32, other: i32): bool {
    const from = this.book.from;
    const to = this.book.to;
    const day = this.book.day;
    if (other === entry || !this.drop(other)) return false;
    if (to[entry] === from[other]) return from[entry] === to[other] || this.add(from[entry], to[other], day[entry]);
    const keepDays = coinToss();
    const firstDay = day[keepDays ? entry : other];
    const secondDay = day[keepDays ? other : entry];
    return this.add(from[entry], to[other], firstDay) && this.add(from[other], to[entry], secondDay);
  }

  private makeRoom(): bool {
    return this.book.size < this.instance.network.budget || this.drop(below(this.book.size));
  }

  private addAnywhere(): bool {
    const cell = pick(this.senders);
    return this.sendFrom(cell / this.instance.days, cell % this.instance.days);
  }

  /** With a guide, to the cheaper of two receivers. */
  private sendFrom(from: i32, day: i32): bool {
    const guide = this.guide;
    const choices = this.destinations[from];
    if (choices.length === 0 || !this.isInPlan(day)) return false;
    const to = pick(choices);
    if (!guide) return this.add(from, to, day);
    const rival = pick(choices);
    return this.add(from, guide.priceAt(rival, day) < guide.priceAt(to, day) ? rival : to, day);
  }

  /** With a guide, from the dearer of two senders. */
  private sendTo(to: i32, day: i32): bool {
    const guide = this.guide;
    if (!this.isInPlan(day)) return false;
    const from = pick(this.origins[to]);
    if (!guide) return this.add(from, to, day);
    const rival = pick(this.origins[to]);
    return this.add(guide.priceAt(rival, day) > guide.priceAt(from, day) ? rival : from, to, day);
  }

  private isInPlan(day: i32): bool {
    return day >= 0 && day < this.instance.days;
  }

  private drop(entry: i32): bool {
    const guide = this.guide;
    const from = this.book.from[entry];
    const to = this.book.to[entry];
    const day = this.book.day[entry];
    this.dropped[this.droppedCount++] = entry;
    this.cost -= this.book.marginalCost(from, to, day, -1);
    if (guide) this.bias -= guide.bias(from, to, day);
    return this.shift.move(to, from, day);
  }

  private add(from: i32, to: i32, day: i32): bool {
    const book = this.book;
    const guide = this.guide;
    if (!this.isInPlan(day) || !book.hasRoom(from, to, day)) return false;
    let freed = false;
    for (let i = 0; i < this.droppedCount; i++) {
      const entry = this.dropped[i];
      if (book.from[entry] !== from || book.day[entry] !== day) continue;
      if (book.to[entry] === to) return false;
      freed = true;
    }
    if (!freed && !book.canSend(from, day)) return false;
    this.added[this.addedEnd++] = from;
    this.added[this.addedEnd++] = to;
    this.added[this.addedEnd++] = day;
    this.cost += book.marginalCost(from, to, day, 0);
    if (guide) this.bias += guide.bias(from, to, day);
    return this.shift.move(from, to, day);
  }
}

function near(day: i32): i32 {
  const distance = chance(NEAR_DAY) ? smallCount() : below(FARTHEST_DAYS);
  return coinToss() ? day + distance : day - distance;
}
