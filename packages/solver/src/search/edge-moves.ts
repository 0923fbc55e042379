import type { Instance } from "../model/instance.ts";
import { EDGE_MOVES } from "../tuning.ts";
import type { Random } from "./random.ts";
import type { Schedule } from "./schedule.ts";

/** Proposes the changes to a spell that are most often taken: move one end, trade that end, or have another unit serve. */
export class EdgeMoves {
  private readonly instance: Instance;
  private readonly schedule: Schedule;
  private readonly random: Random;
  private readonly movableAt: number[][];
  private readonly linked: boolean;

  constructor(instance: Instance, schedule: Schedule, random: Random, movableAt: number[][], linked: boolean) {
    this.instance = instance;
    this.schedule = schedule;
    this.random = random;
    this.movableAt = movableAt;
    this.linked = linked;
  }

  /** Some unit must be in use. Returns the hospital of the proposal, or -1 if the draw gave none. */
  propose(): number {
    const { schedule, random } = this;
    const { days, units } = this.instance;
    const unit = schedule.inUse[random.below(schedule.inUse.length)]!;
    const day = schedule.nextChosenDay(unit, random.below(days));
    const first = schedule.runStart(unit, day, 0);
    const end = schedule.runEnd(unit, day, days);
    const { hospital } = units[unit]!;
    const { kinds } = EDGE_MOVES;
    // Units that need each other cannot trade days.
    const kind = random.fraction() * (this.linked ? kinds.stretch : 1);
    schedule.clear();
    if (kind < kinds.trim) this.trim(unit, first, end);
    else if (kind < kinds.stretch) this.stretch(unit, first, end);
    else if (kind < kinds.trade) this.tradeEnds(unit, first, end, this.movableAt[hospital]!);
    else this.replace(unit, first, end, day, this.movableAt[hospital]!);
    return schedule.hasProposal ? hospital : -1;
  }

  private trim(unit: number, first: number, end: number): void {
    const length = Math.min(end - first, this.random.smallCount());
    const from = this.random.chance(0.5) ? first : end - length;
    this.schedule.proposeLinked(unit, from, from + length);
  }

  private stretch(unit: number, first: number, end: number): void {
    const { schedule, random } = this;
    const { days } = this.instance;
    const length = random.smallCount();
    const beside = random.chance(0.5) ? first - 1 : end;
    if (beside < 0 || beside === days || !schedule.canOpen(unit, beside)) return;
    const from = schedule.runStart(unit, beside, Math.max(0, first - length));
    schedule.proposeLinked(unit, from, schedule.runEnd(unit, beside, Math.min(days, end + length)));
  }

  /** Of a few other units in use, the one whose spell ends nearest to this one's takes over the days between. */
  private tradeEnds(unit: number, first: number, end: number, others: number[]): void {
    const { schedule, random } = this;
    const edge = random.chance(0.5) ? first : end - 1;
    let partner = -1;
    let from = first;
    let until = end;
    for (let draw = 0, seen = 0; draw < EDGE_MOVES.draws && seen < EDGE_MOVES.partnersCompared; draw++) {
      const other = others[random.below(others.length)]!;
      if (schedule.chosenDays[other] === 0 || !schedule.canOpen(other, edge)) continue;
      seen++;
      const gapStart = schedule.runStart(other, edge, first);
      const gapEnd = schedule.runEnd(other, edge, end);
      if (gapEnd - gapStart > until - from) continue;
      partner = other;
      from = gapStart;
      until = gapEnd;
    }
    if (partner < 0) return;
    schedule.propose(unit, from, until);
    schedule.propose(partner, from, until);
  }

  private replace(unit: number, first: number, end: number, day: number, others: number[]): void {
    const { schedule, random } = this;
    for (let draw = 0; draw < EDGE_MOVES.draws; draw++) {
      const other = others[random.below(others.length)]!;
      if (!schedule.canOpen(other, day)) continue;
      schedule.propose(unit, first, end);
      schedule.propose(other, schedule.runStart(other, day, first), schedule.runEnd(other, day, end));
      return;
    }
  }
}
