import type { Candidate } from "../model/evaluate.ts";
import type { Instance, Solution } from "../model/instance.ts";
import { Random } from "../search/random.ts";
import { tidy } from "../search/tidy.ts";
import { Board } from "./board.ts";
import type { Assignment, Finding } from "./messages.ts";

export interface Mailbox {
  send(finding: Finding): void;
  /** The next finding of another thread, without waiting. */
  receive(): Finding | undefined;
}

/** What one thread works from: the instance, its random numbers, and its view of what all threads have found. */
export class Desk {
  readonly instance: Instance;
  readonly random: Random;
  private readonly known: Board;
  private readonly mailbox: Mailbox;

  constructor({ instance, start, seed }: Assignment, mailbox: Mailbox) {
    this.instance = instance;
    this.random = new Random(seed);
    this.known = new Board(start);
    this.mailbox = mailbox;
  }

  get board(): Board {
    for (let finding = this.mailbox.receive(); finding; finding = this.mailbox.receive()) this.known.note(finding);
    return this.known;
  }

  report(finding: Finding): void {
    if (this.board.note(finding)) this.mailbox.send(finding);
  }

  offer(solution: Solution): Candidate {
    const candidate = tidy(this.instance, solution);
    this.report({ kind: "plan", candidate });
    return candidate;
  }
}
