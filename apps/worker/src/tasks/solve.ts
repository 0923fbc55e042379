import { ENGINE_VERSION, solve } from "@surgeplan/solver";
import { outlinePlan } from "./outline-plan.ts";
import { poseProblem } from "./pose-problem.ts";
import type { Task } from "./task.ts";

export const solveTask: Task<"solve"> = async (input, { signal, report }) => {
  const { seconds, seed } = input.settings;
  const { problem, stays, warnings } = await poseProblem(input, { signal, report });
  report({ stage: "Planning with no transfers, to compare" });
  const alone =
    problem.transfers && (await solve({ ...problem, transfers: undefined }, { seconds: seconds / 5, seed, signal }));
  const plan = await solve(problem, {
    seconds,
    seed,
    signal,
    startFrom: alone && [alone],
    onProgress: ({ elapsedSeconds, plan: { cost, bound, shortagePatientDays, surgeBedDays } }) =>
      report({
        stage: "Looking for a better plan",
        fraction: elapsedSeconds / seconds,
        best: { cost, bound, shortagePatientDays, surgeBedDays },
      }),
  });
  const findings = {
    ...outlinePlan(problem, plan),
    yardsticks: {
      noTransfers: alone && {
        cost: alone.cost,
        surgeBedDays: alone.surgeBedDays,
        shortagePatientDays: alone.shortagePatientDays,
      },
    },
    meanStays: stays.map(({ hospital, meanDays }) => ({ hospital, days: meanDays })),
    warnings,
  };
  return { problem, plan, findings, seed, engineVersion: ENGINE_VERSION };
};
