import { FREE, type Instance } from "../model/instance.ts";
import type { Random } from "./random.ts";
import type { Schedule } from "./schedule.ts";

/** A draw below each of these flips: a few days at one end of a run; all to one side of a day; a stretch inside. */
const SHAPES = { edge: 0.45, side: 0.63, inner: 0.76 };
/** How often a flip is tried with no other ward making up for it. */
const ALONE = { edge: 0.6, other: 0.25 };
/** How readily a ward that is not in use is drawn. */
const IDLE = { first: 0.15, partner: 0.8 };
const EXACT_SWAP = 0.55;
const THIRD_WARD = 0.35;
const PARTNER_TRIES = 6;

/** Proposes changes to the schedule: stretch, trim, add or drop a spell, often with other wards making up for it. */
export class WardMoves {
  /** Wards with at least one day to decide. */
  readonly movable: number[];
  private readonly movableAt: number[][];
  private readonly instance: Instance;
  private readonly schedule: Schedule;
  private readonly random: Random;
  private readonly linked: boolean;

  constructor(instance: Instance, schedule: Schedule, random: Random) {
    this.instance = instance;
    this.schedule = schedule;
    this.random = random;
    this.movableAt = instance.sites.map(({ wards }) => wards.filter((k) => instance.wards[k]!.rule.includes(FREE)));
    this.movable = this.movableAt.flat();
    this.linked = instance.wards.some(({ needs }) => needs.length > 0);
  }

  /** Returns the hospital of the proposal, or -1 if the draw gave none. */
  propose(): number {
    const { schedule, random } = this;
    const { days, wards } = this.instance;
    const ward = this.pickWard();
    const day = random.below(days);
    const value = schedule.choice[ward * days + day]!;
    if (value === 2) return -1;

    let first = schedule.runStart(ward, day, 0);
    let end = schedule.runEnd(ward, day, days);
    const shape = random.fraction();
    if (shape < SHAPES.edge) {
      const length = Math.min(end - first, random.smallCount());
      if (first > 0 && (end === days || random.chance(0.5))) end = first + length;
      else first = end - length;
    } else if (shape < SHAPES.side) {
      if (random.chance(0.5)) end = day + 1;
      else first = day;
    } else if (shape < SHAPES.inner) {
      first = day;
      end = Math.min(end, day + 1 + random.below(random.chance(0.5) ? 4 : days));
    }

    const { site } = wards[ward]!;
    schedule.clear();
    if (this.linked) schedule.proposeLinked(ward, first, end);
    else if (random.chance(shape < SHAPES.edge ? ALONE.edge : ALONE.other)) schedule.propose(ward, first, end);
    else if (!this.proposeExchange(site, ward, first, end)) return -1;
    return site;
  }

  /** Most wards of a large hospital are never worth opening, so those in use are drawn more often. */
  private pickWard(): number {
    for (;;) {
      const ward = this.movable[this.random.below(this.movable.length)]!;
      if (this.schedule.chosenDays[ward]! > 0 || this.random.chance(IDLE.first)) return ward;
    }
  }

  private proposeExchange(site: number, ward: number, first: number, end: number): boolean {
    const { schedule, random } = this;
    const value = schedule.choice[ward * this.instance.days + first]!;
    const day = first + random.below(end - first);
    const partner = this.pickPartner(site, day, 1 - value, ward, ward);
    if (partner < 0) return false;
    const from = schedule.runStart(partner, day, first);
    const until = schedule.runEnd(partner, day, end);
    schedule.propose(partner, from, until);
    if (random.chance(EXACT_SWAP)) schedule.propose(ward, from, until);
    else schedule.propose(ward, first, end);
    if (random.chance(THIRD_WARD)) {
      const third = this.pickPartner(site, day, random.below(2), ward, partner);
      if (third >= 0) schedule.propose(third, schedule.runStart(third, day, first), schedule.runEnd(third, day, end));
    }
    return true;
  }

  private pickPartner(site: number, day: number, value: number, not: number, nor: number): number {
    const wards = this.movableAt[site]!;
    for (let i = 0; i < PARTNER_TRIES; i++) {
      const ward = wards[this.random.below(wards.length)]!;
      if (this.schedule.choice[ward * this.instance.days + day] !== value || ward === not || ward === nor) continue;
      if (this.schedule.chosenDays[ward]! > 0 || this.random.chance(IDLE.partner)) return ward;
    }
    return -1;
  }
}
