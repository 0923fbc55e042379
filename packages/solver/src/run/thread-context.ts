import { type DualSolution, lagrangianBound } from "../bound/lagrangian-bound.ts";
import type { Candidate } from "../model/evaluate.ts";
import type { Instance, Solution } from "../model/instance.ts";
import type { Budget } from "../search/budget.ts";
import { prune } from "../search/prune.ts";
import { Random } from "../search/random.ts";
import { Incumbent } from "./incumbent.ts";
import type { Assignment, Finding } from "./messages.ts";

export interface Mailbox {
  send(finding: Finding): void;
  /** The next finding of another thread, without waiting. */
  receive(): Finding | undefined;
}

/** What one thread works from: the instance, its random numbers, and its view of what all threads have found. */
export class ThreadContext {
  readonly instance: Instance;
  readonly random: Random;
  /** From its last Lagrangian relaxation. */
  dual: DualSolution | undefined;
  private readonly known: Incumbent;
  private readonly mailbox: Mailbox;

  constructor({ instance, start, seed }: Assignment, mailbox: Mailbox) {
    this.instance = instance;
    this.random = new Random(seed);
    this.known = new Incumbent(start);
    this.mailbox = mailbox;
  }

  get incumbent(): Incumbent {
    for (let finding = this.mailbox.receive(); finding; finding = this.mailbox.receive()) this.known.note(finding);
    return this.known;
  }

  report(finding: Finding): void {
    if (this.incumbent.note(finding)) this.mailbox.send(finding);
  }

  /** Takes the Lagrangian bound, for plans with no more shortage than the incumbent. */
  relax(budget: Budget, rounds?: number): DualSolution {
    this.dual = lagrangianBound(this.instance, this.incumbent.best.shortage, budget, rounds);
    this.report({ kind: "bound", cost: this.dual.bound });
    return this.dual;
  }

  offer(solution: Solution): Candidate {
    const candidate = prune(this.instance, solution);
    this.report({ kind: "plan", candidate });
    return candidate;
  }
}
