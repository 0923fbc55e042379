import { Instance } from "./instance";
import { below, coinToss, fraction, pick, smallCount } from "./random";
import { Schedule } from "./schedule";
import { PARTNER_DRAWS, PARTNERS_COMPARED, STRETCH, TRADE, TRIM } from "./tuning";

/** Proposes the changes to a spell that are most often taken: move one end, trade that end, or have another unit serve. */
export class EdgeMoves {
  constructor(
    private readonly instance: Instance,
    private readonly schedule: Schedule,
    private readonly movableAt: i32[][],
    private readonly linked: bool,
  ) {}

  /** Some unit must be in use. Returns the hospital of the proposal, or -1 if the draw gave none. */
  propose(): i32 {
    const schedule = this.schedule;
    const days = this.instance.days;
    const unit = pick(schedule.inUse);
    const day = schedule.nextChosenDay(unit, below(days));
    const first = schedule.runStart(unit, day, 0);
    const end = schedule.runEnd(unit, day, days);
    const hospital = this.instance.units[unit].hospital;
    // Units that need each other cannot trade days.
    const kind = fraction() * (this.linked ? STRETCH : 1);
    schedule.clear();
    if (kind < TRIM) this.trim(unit, first, end);
    else if (kind < STRETCH) this.stretch(unit, first, end);
    else if (kind < TRADE) this.tradeEnds(unit, first, end, this.movableAt[hospital]);
    else this.replace(unit, first, end, day, this.movableAt[hospital]);
    return schedule.hasProposal ? hospital : -1;
  }

  private trim(unit: i32, first: i32, end: i32): void {
    const length = min(end - first, smallCount());
    const from = coinToss() ? first : end - length;
    this.schedule.proposeLinked(unit, from, from + length);
  }

  private stretch(unit: i32, first: i32, end: i32): void {
    const schedule = this.schedule;
    const days = this.instance.days;
    const length = smallCount();
    const beside = coinToss() ? first - 1 : end;
    if (beside < 0 || beside === days || !schedule.canOpen(unit, beside)) return;
    const from = schedule.runStart(unit, beside, max(0, first - length));
    schedule.proposeLinked(unit, from, schedule.runEnd(unit, beside, min(days, end + length)));
  }

  /** Of a few other units in use, the one whose spell ends nearest to this one's takes over the days between. */
  private tradeEnds(unit: i32, first: i32, end: i32, others: i32[]): void {
    const schedule = this.schedule;
    const edge = coinToss() ? first : end - 1;
    let partner = -1;
    let from = first;
    let until = end;
    for (let draw = 0, seen = 0; draw < PARTNER_DRAWS && seen < PARTNERS_COMPARED; draw++) {
      const other = pick(others);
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

  private replace(unit: i32, first: i32, end: i32, day: i32, others: i32[]): void {
    const schedule = this.schedule;
    for (let draw = 0; draw < PARTNER_DRAWS; draw++) {
      const other = pick(others);
      if (!schedule.canOpen(other, day)) continue;
      schedule.propose(unit, first, end);
      schedule.propose(other, schedule.runStart(other, day, first), schedule.runEnd(other, day, end));
      return;
    }
  }
}
