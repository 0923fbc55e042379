import type { Instance } from "../model/instance.ts";
import { RELIEF, TRANSFER_MOVES } from "../tuning.ts";
import { AdmissionShift } from "./admission-shift.ts";
import type { Guide } from "./guide.ts";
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
  /** What the guide adds to that. */
  bias = 0;
  private readonly guide: Guide | undefined;
  private readonly occupancy: Occupancy;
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

  constructor(occupancy: Occupancy, book: TransferBook, random: Random, guide?: Guide) {
    const { instance } = occupancy;
    const { network, days } = instance;
    const hospitals = [...instance.hospitals.keys()];
    this.instance = instance;
    this.occupancy = occupancy;
    this.guide = guide;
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
    this.bias = 0;
    if (this.occupancy.shortCells > 0 && random.chance(RELIEF.share)) return this.relieve();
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
    if (kind < kinds.newReceiver) return this.sendFrom(from, newDay);
    if (kind < kinds.newSender) return this.sendTo(to, newDay);
    return this.pairWith(entry, random.below(book.size));
  }

  commit(): void {
    const { book, dropped, added } = this;
    if (this.droppedCount === 2) dropped.sort();
    for (let i = this.droppedCount - 1; i >= 0; i--) book.remove(dropped[i]!);
    for (let i = 0; i < this.addedEnd; i += 3) book.add(added[i]!, added[i + 1]!, added[i + 2]!);
    this.shift.commit();
  }

  /** Takes one admission off a hospital, a little before a day on which it is short. */
  private relieve(): boolean {
    const { book, random } = this;
    const cell = this.occupancy.nextShortCell(
      random.below(this.instance.hospitals.length),
      random.below(this.instance.days),
    );
    const hospital = (cell / this.instance.days) | 0;
    const day = (cell % this.instance.days) - random.below(1 + random.below(RELIEF.daysBefore));
    const entry = random.chance(RELIEF.reuse) ? this.entryNear(day) : -1;
    if (entry < 0) return this.makeRoom() && this.sendFrom(hospital, day);
    this.drop(entry);
    if (book.to[entry] !== hospital) return this.add(hospital, book.to[entry]!, day);
    return random.chance(RELIEF.cancel) || this.sendFrom(book.from[entry]!, book.day[entry]!);
  }

  /** A transfer on about that day, or -1. */
  private entryNear(day: number): number {
    const { book, random } = this;
    for (let draw = Math.min(book.size, RELIEF.draws); draw > 0; draw--) {
      const entry = random.below(book.size);
      if (Math.abs(book.day[entry]! - day) < RELIEF.daysBefore) return entry;
    }
    return -1;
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
    return this.sendFrom((cell / this.instance.days) | 0, cell % this.instance.days);
  }

  /** With a guide, to the cheaper of two receivers. */
  private sendFrom(from: number, day: number): boolean {
    const { guide } = this;
    const choices = this.destinations[from]!;
    if (choices.length === 0 || !this.isInPlan(day)) return false;
    const to = this.pick(choices);
    const rival = guide ? this.pick(choices) : to;
    return this.add(from, guide && guide.priceAt(rival, day) < guide.priceAt(to, day) ? rival : to, day);
  }

  /** With a guide, from the dearer of two senders. */
  private sendTo(to: number, day: number): boolean {
    const { guide } = this;
    if (!this.isInPlan(day)) return false;
    const from = this.pick(this.origins[to]!);
    const rival = guide ? this.pick(this.origins[to]!) : from;
    return this.add(guide && guide.priceAt(rival, day) > guide.priceAt(from, day) ? rival : from, to, day);
  }

  private isInPlan(day: number): boolean {
    return day >= 0 && day < this.instance.days;
  }

  private drop(entry: number): boolean {
    const { from, to, day } = this.book;
    this.dropped[this.droppedCount++] = entry;
    this.cost -= this.book.marginalCost(from[entry]!, to[entry]!, day[entry]!, -1);
    if (this.guide) this.bias -= this.guide.bias(from[entry]!, to[entry]!, day[entry]!);
    return this.shift.move(to[entry]!, from[entry]!, day[entry]!);
  }

  private add(from: number, to: number, day: number): boolean {
    const { book, added } = this;
    if (!this.isInPlan(day) || !book.hasRoom(from, to, day)) return false;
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
    if (this.guide) this.bias += this.guide.bias(from, to, day);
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
