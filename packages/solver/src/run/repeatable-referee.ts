import { Board } from "./board.ts";
import type { Finding, Role } from "./messages.ts";

/** Threads share nothing, and their results are taken in a fixed order, so the clock cannot change the plan. */
export class RepeatableReferee {
  private readonly overall: Board;
  private readonly boards: Board[];

  constructor(overall: Board, roles: Role[]) {
    this.overall = overall;
    this.boards = roles.map(() => new Board(overall.best));
  }

  note(finding: Finding, thread: number): "keep" | "stop" {
    this.boards[thread]!.note(finding);
    return this.boards[0]!.isOptimal ? "stop" : "keep";
  }

  decide(): void {
    const first = this.boards[0]!;
    for (const { best, bound, shortageBound } of first.isOptimal ? [] : this.boards) {
      first.note({ kind: "plan", candidate: best });
      first.note({ kind: "bound", cost: bound });
      first.note({ kind: "shortageBound", shortage: shortageBound });
    }
    Object.assign(this.overall, first);
  }
}
