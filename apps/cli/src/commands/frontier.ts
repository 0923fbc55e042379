import { Command } from "commander";
import { numberFlag } from "../flag-values.ts";
import { figure, table } from "../layout.ts";
import { printJson, printLines } from "../output.ts";
import { addEffortFlags, type EffortFlags, effortOf } from "../planning/effort-flags.ts";
import { addProblemFlags, loadProblem, type ProblemFlags } from "../planning/problem-source.ts";

const DEFAULT_SECONDS = 30;

interface FrontierFlags extends ProblemFlags, EffortFlags {
  budgets?: number[];
  json?: boolean;
}

async function showFrontier(path: string | undefined, flags: FrontierFlags): Promise<void> {
  const { problem } = await loadProblem(path, { transfers: true, ...flags });
  const { frontier } = await import("@surgeplan/solver");
  const result = await frontier(problem, {
    ...effortOf(flags, DEFAULT_SECONDS)(1),
    budgets: flags.budgets,
    onPoint: ({ maxTransfers, surgeBedDays }, done, total) =>
      console.error(`${done} of ${total}: ${figure(surgeBedDays)} surge bed-days with up to ${maxTransfers} transfers`),
  });
  if (flags.json) return printJson(result);
  const rows = result.points.map(({ maxTransfers, surgeBedDays, plan }) => {
    const used = plan.transfers.reduce((total, { patients }) => total + patients, 0);
    return [maxTransfers, used, surgeBedDays, plan.surgeBedDaysBound ?? 0, plan.shortagePatientDays].map(figure);
  });
  printLines(table([["Transfers allowed", "Used", "Surge bed-days", "Proven least", "Shortage"], ...rows], 0));
}

export function frontierCommand(): Command {
  const command = new Command("frontier")
    .description("Show how few surge bed-days each number of transfers allows")
    .option("--budgets <list>", "limits on total transfers, such as 0,10,20", (list) => list.split(",").map(numberFlag))
    .option("--json", "print each point, with its full plan, as JSON");
  return addProblemFlags(addEffortFlags(command, DEFAULT_SECONDS)).action(showFrontier);
}
