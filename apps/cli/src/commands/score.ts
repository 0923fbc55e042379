import { decisionsSchema, problemSchema } from "@surgeplan/domain";
import { Command } from "commander";
import { readJsonFile } from "../input-files.ts";
import { figure, section, table } from "../layout.ts";
import { printJson, printLines, warn } from "../output.ts";
import { describeReasons, describeShortages, describeTotals } from "../planning/describe-plan.ts";

const BREAKS_RULES = 1;

const COST_NAMES: Record<string, string> = {
  bedDays: "Usable beds",
  unitDays: "Reserved units",
  conversions: "Conversions",
  transfers: "Transfers",
  displacement: "Displaced patients",
  unevenLoad: "Uneven load",
  changes: "Changes to the adopted plan",
};

async function score(
  problemPath: string,
  planPath: string,
  flags: { json?: boolean; explain?: boolean },
): Promise<void> {
  const problem = await readJsonFile(problemPath, problemSchema);
  const plan = await readJsonFile(planPath, decisionsSchema);
  const { explainPlan, scorePlan } = await import("@surgeplan/solver/score");
  const { concernsAbout } = await import("@surgeplan/planning/solving");
  const result = scorePlan(problem, plan);
  const reasons = flags.explain ? explainPlan(problem, plan) : undefined;
  if (result.faults.length > 0) process.exitCode = BREAKS_RULES;
  else warn(concernsAbout(problem, plan, result));
  if (flags.json) return printJson({ ...result, reasons });

  const costs = Object.entries(result.costs).filter(([, cost]) => cost > 0);
  const lines = [
    describeTotals(problem, result),
    ...(result.faults.length === 0 ? ["The plan keeps every rule."] : []),
    ...section(
      "Broken rules",
      result.faults.map((fault) => `  ${fault}`),
    ),
    ...describeShortages(problem, result),
    ...section("Cost", table(costs.map(([kind, cost]) => [COST_NAMES[kind] ?? kind, figure(cost)]))),
    ...(reasons ? describeReasons(problem, reasons) : []),
  ];
  printLines(lines);
}

export function scoreCommand(): Command {
  return new Command("score")
    .description("Check and price any plan without solving; exits with 1 if it breaks a rule")
    .argument("<problem>", "a problem file (JSON)")
    .argument("<plan>", "a plan file (JSON); only `usable` and `transfers` are read")
    .option("--explain", "give the reason for each opening and transfer")
    .option("--json", "print the score, day by day, as JSON")
    .action(score);
}
