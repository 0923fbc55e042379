import { MOVES_A_SECOND } from "../tuning.ts";

/** Milliseconds on a clock that all threads share. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

/** How much more may be done: up to a time, up to an amount of work, or whichever comes first. */
export class Budget {
  readonly deadline: number;
  private readonly work: number;
  private readonly began = now();
  private readonly parent: Budget | undefined;
  private spent = 0;

  /** Work is counted in moves of the search. Either limit may be Infinity. */
  constructor(deadline: number, work: number, parent?: Budget) {
    this.deadline = deadline;
    this.work = work;
    this.parent = parent;
  }

  get workLeft(): number {
    return Math.max(0, this.work - this.spent);
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - now()) / 1000;
  }

  /** A rough guess, where time is the limit. */
  get movesLeft(): number {
    return Math.min(this.workLeft, this.secondsLeft * MOVES_A_SECOND);
  }

  /** From 0 to 1. Without a deadline it does not depend on the clock. */
  get used(): number {
    const time = this.deadline > this.began ? (now() - this.began) / (this.deadline - this.began) : 1;
    return Math.min(1, Math.max(time, this.work > 0 ? this.spent / this.work : 1));
  }

  get isSpent(): boolean {
    return this.used >= 1;
  }

  spend(work: number): void {
    this.spent += work;
    this.parent?.spend(work);
  }

  /** A share of what is left, and at most `mostWork`. */
  part(share: number, mostWork = Infinity): Budget {
    return new Budget(now() + share * 1000 * this.secondsLeft, Math.min(mostWork, share * this.workLeft), this);
  }
}
