import type { Instance } from "../model/instance.ts";
import { TRANSFER_MOVES } from "../tuning.ts";
import { AdmissionShift } from "./admission-shift.ts";
import type { Occupancy } from "./occupancy.ts";
import type { Random } from "./random.ts";
import type { TransferBook } from "./transfer-book.ts";

const { kinds, sameDay, nearDay, farthestDays } = TRANSFER_MOVES;

/** Proposes changes to the transfers: up to two patients taken out of the book, and up to two put in. */
export class TransferMoves {
  readonly shift: AdmissionShift;
  /** The cells that can send anyone anywhere. */
  readonly senders: number[];
  /** What the proposal adds to the price of transfers. */
  cost = 0;
  private readonly instance: Instance;
  private readonly book: TransferBook;
  private readonly random: Random;
  private readonly destinations: number[][];
  private readonly origins: number[][];
  private readonly dropped = new Int32Array(2);
  private droppedCount = 0;
  /** From, to and day of each new transfer. */
  private readonly added = new Int32Array(6);
  private addedEnd = 0;

  constructor(occupancy: Occupancy, book: TransferBook, random: Random) {
    const { instance } = occupancy;
    const { network, days } = instance;
    const hospitals = [...instance.hospitals.keys()];
    this.instance = instance;
    this.book = book;
    this.random = random;
    this.shift = new AdmissionShift(occupancy);
    this.destinations = hospitals.map((from) =>
      hospitals.filter((to) => network.routeLimit[from * hospitals.length + to]),
    );
    this.origins = hospitals.map((to) => hospitals.filter((from) => network.routeLimit[from * hospitals.length + to]));
    this.senders = [...network.sendLimit.keys()].filter(
      (cell) => network.budget > 0 && network.sendLimit[cell] && this.destinations[Math.floor(cell / days)]!.length,
    );
  }

  /** False if the draw gave nothing that the rules allow. */
  propose(): boolean {
    const { book, random } = this;
    this.shift.clear();
    this.droppedCount = 0;
    this.addedEnd = 0;
    this.cost = 0;
    const kind = book.size === 0 ? 0 : random.fraction();
    if (kind < kinds.add) return this.makeRoom() && this.addAnywhere();
    const entry = random.below(book.size);
    const from = book.from[entry]!;
    const to = book.to[entry]!;
    const day = book.day[entry]!;
    if (kind < kinds.copy) return this.makeRoom() && this.add(from, to, this.near(day));
    this.drop(entry);
    if (kind < kinds.drop) return true;
    if (kind < kinds.redate) return this.add(from, to, this.near(day));
    const newDay = random.chance(sameDay) ? day : this.near(day);
    if (kind < kinds.newReceiver) return this.add(from, this.pick(this.destinations[from]!), newDay);
    if (kind < kinds.newSender) return this.add(this.pick(this.origins[to]!), to, newDay);
    return this.pairWith(entry, random.below(book.size));
  }

  commit(): void {
    const { book, dropped, added } = this;
    if (this.droppedCount === 2) dropped.sort();
    for (let i = this.droppedCount - 1; i >= 0; i--) book.remove(dropped[i]!);
    for (let i = 0; i < this.addedEnd; i += 3) book.add(added[i]!, added[i + 1]!, added[i + 2]!);
    this.shift.commit();
  }

  /** Joins two transfers that pass through one hospital, or has two trade receivers or senders. */
  private pairWith(entry: number, other: number): boolean {
    const { from, to, day } = this.book;
    if (other === entry || !this.drop(other)) return false;
    if (to[entry] === from[other]) {
      return from[entry] === to[other] || this.add(from[entry]!, to[other]!, day[entry]!);
    }
    const keepDays = this.random.chance(0.5);
    const firstDay = day[keepDays ? entry : other]!;
    const secondDay = day[keepDays ? other : entry]!;
    return this.add(from[entry]!, to[other]!, firstDay) && this.add(from[other]!, to[entry]!, secondDay);
  }

  private makeRoom(): boolean {
    return this.book.size < this.instance.network.budget || this.drop(this.random.below(this.book.size));
  }

  private addAnywhere(): boolean {
    const cell = this.pick(this.senders);
    const from = (cell / this.instance.days) | 0;
    return this.add(from, this.pick(this.destinations[from]!), cell % this.instance.days);
  }

  private drop(entry: number): boolean {
    const { from, to, day } = this.book;
    this.dropped[this.droppedCount++] = entry;
    this.cost -= this.book.marginalCost(from[entry]!, to[entry]!, day[entry]!, -1);
    return this.shift.move(to[entry]!, from[entry]!, day[entry]!);
  }

  private add(from: number, to: number, day: number): boolean {
    const { book, added } = this;
    if (day < 0 || day >= this.instance.days || !book.hasRoom(from, to, day)) return false;
    let freed = false;
    for (let i = 0; i < this.droppedCount; i++) {
      const entry = this.dropped[i]!;
      if (book.from[entry] !== from || book.day[entry] !== day) continue;
      if (book.to[entry] === to) return false;
      freed = true;
    }
    if (!freed && !book.canSend(from, day)) return false;
    added[this.addedEnd++] = from;
    added[this.addedEnd++] = to;
    added[this.addedEnd++] = day;
    this.cost += book.marginalCost(from, to, day, 0);
    return this.shift.move(from, to, day);
  }

  private near(day: number): number {
    const distance = this.random.chance(nearDay) ? this.random.smallCount() : this.random.below(farthestDays);
    return this.random.chance(0.5) ? day + distance : day - distance;
  }

  private pick(choices: number[]): number {
    return choices[this.random.below(choices.length)]!;
  }
}
