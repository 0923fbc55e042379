import { problemSchema } from "@surgeplan/domain";
import { loadHighs } from "../src/milp/load-highs.ts";
import { Board } from "../src/run/board.ts";
import { carryOut } from "../src/run/carry-out.ts";
import { Task } from "../src/run/task.ts";

export const highs = await loadHighs();

export const parse = (file) => problemSchema.parse({ start: "2026-01-05", ...file });

/** The engine on this thread, which spares hundreds of small cases the cost of starting one. It checks every plan. */
export async function solveHere(problem, { role = "prove", work = 2e7, seed = 1 } = {}) {
  const task = await Task.prepare(problem);
  const start = task.startFrom([]);
  const board = new Board(start);
  const send = (finding) => {
    if (finding.kind === "plan") task.check(finding.candidate);
    board.note(finding);
  };
  const assignment = { role, proofShare: 1, instance: task.instance, start, seed, deadline: Infinity, work };
  await carryOut(assignment, async () => highs, { send, receive: () => undefined });
  return { ...task.toPlan(board), rawBound: board.bound };
}
