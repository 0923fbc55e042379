import { Incumbent } from "./incumbent.ts";
import type { Finding, ThreadRole } from "./messages.ts";

/** Threads share nothing, and their results are taken in a fixed order, so the clock cannot change the plan. */
export class DeterministicMerge {
  private readonly overall: Incumbent;
  private readonly incumbents: Incumbent[];

  constructor(overall: Incumbent, roles: ThreadRole[]) {
    this.overall = overall;
    this.incumbents = roles.map(() => new Incumbent(overall.best));
  }

  note(finding: Finding, thread: number): "keep" | "stop" {
    this.incumbents[thread]!.note(finding);
    return this.incumbents[0]!.isOptimal ? "stop" : "keep";
  }

  decide(): void {
    const first = this.incumbents[0]!;
    for (const { best, bound, shortageBound } of first.isOptimal ? [] : this.incumbents) {
      first.note({ kind: "plan", candidate: best });
      first.note({ kind: "bound", cost: bound });
      first.note({ kind: "shortageBound", shortage: shortageBound });
    }
    Object.assign(this.overall, first);
  }
}
