import { type Candidate, evaluate, isBetter, SAME_SHORTAGE } from "../model/evaluate.ts";
import { FREE, type Instance, type Solution } from "../model/instance.ts";
import { extendSpells } from "../model/minimum-times.ts";
import type { Guide } from "./guide.ts";
import { Occupancy } from "./occupancy.ts";
import { prune } from "./prune.ts";
import type { Random } from "./random.ts";
import { Schedule } from "./schedule.ts";
import { TransferBook } from "./transfer-book.ts";
import { TransferMoves } from "./transfer-moves.ts";
import { UnitMoves } from "./unit-moves.ts";

export interface ChainSettings {
  /** Of all moves, those that change transfers; and of the rest, those at the ends of spells. */
  transferShare: number;
  edgeShare: number;
  mustSave: number | undefined;
  guide: Guide | undefined;
}

/** A random walk over plans at a given temperature. It remembers the cheapest that it passes with no more shortage than it began with. */
export class MetropolisChain {
  readonly occupancy: Occupancy;
  private best: Solution;
  private bestCost: number;
  /** If set, unit changes may not bring the cost within this of the best, so that only a better plan ends a shortage. */
  private readonly mustSave: number | undefined;
  private cost: number;
  private readonly random: Random;
  private readonly schedule: Schedule;
  private readonly book: TransferBook;
  private readonly unitMoves: UnitMoves;
  private readonly transferMoves: TransferMoves;
  private readonly transferShare: number;
  private readonly mostLoad: Float64Array;

  constructor(instance: Instance, start: Candidate, random: Random, settings: ChainSettings) {
    const { transferShare, edgeShare, mustSave, guide } = settings;
    this.mustSave = mustSave;
    this.random = random;
    this.best = start.solution;
    this.bestCost = start.cost;
    this.cost = start.cost;
    this.occupancy = new Occupancy(instance, start.solution, start.shortage > 0);
    this.schedule = new Schedule(this.occupancy, start.solution.usable);
    this.book = new TransferBook(instance, start.solution.transfers);
    this.unitMoves = new UnitMoves(instance, this.schedule, random, edgeShare);
    this.transferMoves = new TransferMoves(this.occupancy, this.book, random, guide);
    this.mostLoad = instance.mostBeds.map((beds) => beds * instance.maxOccupancy);
    if (this.transferMoves.senders.length === 0) this.transferShare = 0;
    else this.transferShare = this.unitMoves.movable.length === 0 ? 1 : transferShare;
  }

  /** Tries `moves` changes, taking each by the Metropolis rule. */
  run(moves: number, temperature: number): void {
    const { random, occupancy } = this;
    if (this.transferShare === 0 && this.unitMoves.movable.length === 0) return;
    let unsaved = false;
    for (let move = 0; move < moves; move++) {
      const taken = random.chance(this.transferShare) ? this.tryTransfers(temperature) : this.tryUnits(temperature);
      if (taken) unsaved = occupancy.shortCells === 0 && this.cost < this.bestCost - 1e-9;
      // Saving copies the whole plan, so it waits for a pause in the descent.
      if (unsaved && move % 16 === 0) {
        this.save();
        unsaved = false;
      }
    }
    if (unsaved) this.save();
  }

  /** The best plan passed or, if it is better, the present one with more units opened wherever it is short. */
  result(): Candidate {
    const { occupancy } = this;
    const { instance } = occupancy;
    const best = evaluate(instance, this.best);
    if (occupancy.shortCells === 0) return best;
    const usable = this.schedule.usable.slice();
    for (const [k, { hospital, rule }] of instance.units.entries()) {
      for (let day = 0; day < instance.days; day++) {
        const isShort = occupancy.isShort(hospital * instance.days + day);
        if (rule[day] === FREE && isShort) usable[k * instance.days + day] = 1;
      }
    }
    extendSpells(instance, usable);
    const repaired = prune(instance, { usable, transfers: this.book.toTransfers() });
    return isBetter(repaired, best) ? repaired : best;
  }

  private save(): void {
    this.best = { usable: this.schedule.usable.slice(), transfers: this.book.toTransfers() };
    this.bestCost = this.cost;
  }

  private headroom(): number {
    return this.mustSave === undefined ? Infinity : Math.max(0, this.bestCost - this.mustSave - this.cost);
  }

  private allowance(temperature: number): number {
    return -temperature * Math.log(1 - this.random.fraction());
  }

  private tryUnits(temperature: number): boolean {
    const hospital = this.unitMoves.propose();
    if (hospital < 0 || !this.schedule.isAcceptable(hospital, this.allowance(temperature), this.headroom()))
      return false;
    this.cost += this.schedule.commit(hospital);
    return true;
  }

  private tryTransfers(temperature: number): boolean {
    const { transferMoves } = this;
    if (!transferMoves.propose()) return false;
    const { shift } = transferMoves;
    const { unevenLoadCost, fairLoad } = this.occupancy.instance;
    const cost = transferMoves.cost + (unevenLoadCost > 0 ? unevenLoadCost * shift.excessChange(fairLoad) : 0);
    const limit = this.allowance(temperature) - cost - transferMoves.bias;
    const shortage = this.occupancy.overwhelmed ? shift.excessChange(this.mostLoad) : 0;
    if (shortage < -SAME_SHORTAGE) this.bestCost = Infinity;
    else if (shortage > 1e-9 || shift.penaltyChange(limit) >= limit) return false;
    transferMoves.commit();
    this.cost += cost;
    return true;
  }
}
