import { FREE, type Instance } from "../model/instance.ts";
import { UNIT_MOVES } from "../tuning.ts";
import { EdgeMoves } from "./edge-moves.ts";
import type { Random } from "./random.ts";
import type { Schedule } from "./schedule.ts";

const { shapes, alone, idle, exactSwap, thirdUnit, partnerTries } = UNIT_MOVES;

/** Proposes changes to the schedule: stretch, trim, add or drop a spell, often with other units making up for it. */
export class UnitMoves {
  /** Units with at least one day to decide. */
  readonly movable: number[];
  private readonly movableAt: number[][];
  private readonly instance: Instance;
  private readonly schedule: Schedule;
  private readonly random: Random;
  private readonly linked: boolean;
  private readonly edgeMoves: EdgeMoves;
  private readonly edgeShare: number;

  constructor(instance: Instance, schedule: Schedule, random: Random, edgeShare: number) {
    this.instance = instance;
    this.schedule = schedule;
    this.random = random;
    this.movableAt = instance.hospitals.map(({ units }) => units.filter((k) => instance.units[k]!.rule.includes(FREE)));
    this.movable = this.movableAt.flat();
    this.linked = instance.units.some(({ needs }) => needs.length > 0);
    this.edgeMoves = new EdgeMoves(instance, schedule, random, this.movableAt, this.linked);
    this.edgeShare = edgeShare;
  }

  /** Returns the hospital of the proposal, or -1 if the draw gave none. */
  propose(): number {
    const atEdge = this.schedule.inUse.length > 0 && this.random.chance(this.edgeShare);
    return atEdge ? this.edgeMoves.propose() : this.proposeAnywhere();
  }

  private proposeAnywhere(): number {
    const { schedule, random } = this;
    const { days, units } = this.instance;
    const unit = this.pickUnit();
    const day = random.below(days);
    const value = schedule.choice[unit * days + day]!;
    if (value === 2) return -1;

    let first = schedule.runStart(unit, day, 0);
    let end = schedule.runEnd(unit, day, days);
    const shape = random.fraction();
    if (shape < shapes.edge) {
      const length = Math.min(end - first, random.smallCount());
      if (first > 0 && (end === days || random.chance(0.5))) end = first + length;
      else first = end - length;
    } else if (shape < shapes.side) {
      if (random.chance(0.5)) end = day + 1;
      else first = day;
    } else if (shape < shapes.inner) {
      first = day;
      const shortest = Math.max(1, value ? units[unit]!.minShutDays : units[unit]!.minOpenDays);
      end = Math.min(end, day + shortest + random.below(random.chance(0.5) ? 4 : days));
    }

    const { hospital } = units[unit]!;
    schedule.clear();
    if (this.linked) schedule.proposeLinked(unit, first, end);
    else if (random.chance(shape < shapes.edge ? alone.edge : alone.other)) schedule.propose(unit, first, end);
    else if (!this.proposeExchange(hospital, unit, first, end)) return -1;
    return hospital;
  }

  private pickUnit(): number {
    for (;;) {
      const unit = this.movable[this.random.below(this.movable.length)]!;
      if (this.schedule.chosenDays[unit]! > 0 || this.random.chance(idle.first)) return unit;
    }
  }

  private proposeExchange(hospital: number, unit: number, first: number, end: number): boolean {
    const { schedule, random } = this;
    const value = schedule.choice[unit * this.instance.days + first]!;
    const day = first + random.below(end - first);
    const partner = this.pickPartner(hospital, day, 1 - value, unit, unit);
    if (partner < 0) return false;
    const from = schedule.runStart(partner, day, first);
    const until = schedule.runEnd(partner, day, end);
    schedule.propose(partner, from, until);
    if (random.chance(exactSwap)) schedule.propose(unit, from, until);
    else schedule.propose(unit, first, end);
    if (random.chance(thirdUnit)) {
      const third = this.pickPartner(hospital, day, random.below(2), unit, partner);
      if (third >= 0) schedule.propose(third, schedule.runStart(third, day, first), schedule.runEnd(third, day, end));
    }
    return true;
  }

  private pickPartner(hospital: number, day: number, value: number, not: number, nor: number): number {
    const units = this.movableAt[hospital]!;
    for (let i = 0; i < partnerTries; i++) {
      const unit = units[this.random.below(units.length)]!;
      if (this.schedule.choice[unit * this.instance.days + day] !== value || unit === not || unit === nor) continue;
      if (this.schedule.chosenDays[unit]! > 0 || this.random.chance(idle.partner)) return unit;
    }
    return -1;
  }
}
