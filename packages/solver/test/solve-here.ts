import { problemSchema } from "@surgeplan/domain";
import { loadHighs } from "../src/milp/load-highs.ts";
import { Incumbent } from "../src/run/incumbent.ts";
import { PreparedProblem } from "../src/run/prepared-problem.ts";
import { runThread } from "../src/run/run-thread.ts";

export const highs = await loadHighs();

export const parse = (file) => problemSchema.parse({ start: "2026-01-05", ...file });

/** The engine on this thread, which spares hundreds of small cases the cost of starting one. It checks every plan. */
export async function solveHere(problem, { role = "prove", work = 2e7, seed = 1 } = {}) {
  const prepared = await PreparedProblem.prepare(problem);
  const start = prepared.startFrom([]);
  const incumbent = new Incumbent(start);
  const send = (finding) => {
    if (finding.kind === "plan") prepared.check(finding.candidate);
    incumbent.note(finding);
  };
  const assignment = { role, proofShare: 1, instance: prepared.instance, start, seed, deadline: Infinity, work };
  await runThread(assignment, async () => highs, { send, receive: () => undefined });
  return { ...prepared.toPlan(incumbent), rawBound: incumbent.bound };
}
