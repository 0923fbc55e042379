import { EdgeMoves } from "./edge-moves";
import { FREE, Instance } from "./instance";
import { below, chance, coinToss, fraction, pick, smallCount } from "./random";
import { NO_CHOICE, Schedule } from "./schedule";
import {
  ALONE_AT_EDGE,
  ALONE_ELSEWHERE,
  EXACT_SWAP,
  FLIP_EDGE,
  FLIP_INNER,
  FLIP_SIDE,
  IDLE_FIRST,
  IDLE_PARTNER,
  PARTNER_TRIES,
  THIRD_UNIT,
} from "./tuning";

/** Proposes changes to the schedule: stretch, trim, add or drop a spell, often with other units making up for it. */
export class UnitMoves {
  /** Units with at least one day to decide. */
  readonly movable: i32[];
  private readonly movableAt: i32[][];
  private readonly linked: bool;
  private readonly edgeMoves: EdgeMoves;

  constructor(
    private readonly instance: Instance,
    private readonly schedule: Schedule,
    private readonly edgeShare: f64,
  ) {
    const movableAt = movableByHospital(instance);
    const linked = instance.units.some((unit) => unit.needs.length > 0);
    this.movableAt = movableAt;
    this.movable = movableAt.flat();
    this.linked = linked;
    this.edgeMoves = new EdgeMoves(instance, schedule, movableAt, linked);
  }

  /** Returns the hospital of the proposal, or -1 if the draw gave none. */
  propose(): i32 {
    const atEdge = this.schedule.inUse.length > 0 && chance(this.edgeShare);
    return atEdge ? this.edgeMoves.propose() : this.proposeAnywhere();
  }

  private proposeAnywhere(): i32 {
    const schedule = this.schedule;
    const days = this.instance.days;
    const k = this.pickUnit();
    const unit = this.instance.units[k];
    const day = below(days);
    const value = schedule.choiceOn(k, day);
    if (value === NO_CHOICE) return -1;

    let first = schedule.runStart(k, day, 0);
    let end = schedule.runEnd(k, day, days);
    const shape = fraction();
    if (shape < FLIP_EDGE) {
      const length = min(end - first, smallCount());
      if (first > 0 && (end === days || coinToss())) end = first + length;
      else first = end - length;
    } else if (shape < FLIP_SIDE) {
      if (coinToss()) end = day + 1;
      else first = day;
    } else if (shape < FLIP_INNER) {
      first = day;
      const shortest = max(1, value ? unit.minShutDays : unit.minOpenDays);
      end = min(end, day + shortest + below(coinToss() ? 4 : days));
    }

    schedule.clear();
    if (this.linked) schedule.proposeLinked(k, first, end);
    else if (chance(shape < FLIP_EDGE ? ALONE_AT_EDGE : ALONE_ELSEWHERE)) schedule.propose(k, first, end);
    else if (!this.proposeExchange(unit.hospital, k, first, end)) return -1;
    return unit.hospital;
  }

  private pickUnit(): i32 {
    let unit = pick(this.movable);
    while (this.schedule.chosenDays[unit] === 0 && !chance(IDLE_FIRST)) unit = pick(this.movable);
    return unit;
  }

  private proposeExchange(hospital: i32, unit: i32, first: i32, end: i32): bool {
    const schedule = this.schedule;
    const value = schedule.choiceOn(unit, first);
    const day = first + below(end - first);
    const partner = this.pickPartner(hospital, day, value ^ 1, unit, unit);
    if (partner < 0) return false;
    const from = schedule.runStart(partner, day, first);
    const until = schedule.runEnd(partner, day, end);
    schedule.propose(partner, from, until);
    if (chance(EXACT_SWAP)) schedule.propose(unit, from, until);
    else schedule.propose(unit, first, end);
    if (chance(THIRD_UNIT)) {
      const third = this.pickPartner(hospital, day, u8(coinToss()), unit, partner);
      if (third >= 0) schedule.propose(third, schedule.runStart(third, day, first), schedule.runEnd(third, day, end));
    }
    return true;
  }

  private pickPartner(hospital: i32, day: i32, value: u8, not: i32, nor: i32): i32 {
    for (let i = 0; i < PARTNER_TRIES; i++) {
      const unit = pick(this.movableAt[hospital]);
      if (this.schedule.choiceOn(unit, day) !== value || unit === not || unit === nor) continue;
      if (this.schedule.chosenDays[unit] > 0 || chance(IDLE_PARTNER)) return unit;
    }
    return -1;
  }
}

function movableByHospital(instance: Instance): i32[][] {
  const movableAt: i32[][] = [];
  for (let hospital = 0; hospital < instance.hospitalCount; hospital++) movableAt.push([]);
  for (let k = 0; k < instance.units.length; k++) {
    if (instance.units[k].rule.includes(FREE)) movableAt[instance.units[k].hospital].push(k);
  }
  return movableAt;
}
