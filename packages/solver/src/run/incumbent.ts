import { type Candidate, isBetter } from "../model/evaluate.ts";
import { SAME_SHORTAGE } from "../model/tolerances.ts";
import type { Finding } from "./messages.ts";

const OPTIMAL_GAP = 1e-4;

/** The best plan and bounds known. */
export class Incumbent {
  best: Candidate;
  bound = 0;
  shortageBound = 0;

  constructor(start: Candidate) {
    this.best = start;
  }

  /** Returns whether the finding was news. */
  note(finding: Finding): boolean {
    if (finding.kind === "plan" && isBetter(finding.candidate, this.best)) this.best = finding.candidate;
    else if (finding.kind === "bound" && finding.cost > this.bound) this.bound = finding.cost;
    else if (finding.kind === "shortageBound" && finding.shortage > this.shortageBound) {
      this.shortageBound = finding.shortage;
    } else return false;
    return true;
  }

  get hasLeastShortage(): boolean {
    return this.best.shortage <= this.shortageBound + SAME_SHORTAGE;
  }

  get isOptimal(): boolean {
    return this.hasLeastShortage && this.best.cost - this.bound <= OPTIMAL_GAP * this.best.cost + 1e-9;
  }
}
