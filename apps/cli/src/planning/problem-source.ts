import { BadInput, decisionsSchema, isoDateSchema, type Problem, parseInput, problemSchema } from "@surgeplan/domain";
import type { Command } from "commander";
import { numberFlag } from "../flag-values.ts";
import { readJsonFile } from "../input-files.ts";
import { loadCounts, loadUnits } from "../load-tables.ts";
import { save, warn } from "../output.ts";
import { addForecastPlanFlags, buildFor, checkForecastPlanFlags, type ForecastPlanFlags } from "./build-problem.ts";
import { addRuleFlags, type RuleFlags, transferRulesFrom, withRuleFlags } from "./rule-flags.ts";

export interface ProblemFlags extends RuleFlags, ForecastPlanFlags {
  history?: string;
  units?: string;
  start?: string;
  days?: number;
  censusOnly?: boolean;
  saveProblem?: string;
  adopted?: string[];
  unitChangeCost: number;
  transferChangeCost: number;
}

export function addProblemFlags(command: Command): Command {
  command
    .argument("[problem]", "a problem file (JSON)")
    .optionsGroup("In place of a problem file:")
    .option("--history <file>", "daily admissions and census by hospital")
    .option("--units <file>", "the list of units")
    .option("--start <date>", "the first day, as YYYY-MM-DD")
    .option("--days <n>", "how many days to plan", numberFlag)
    .option("--census-only", "plan from the census and ignore admissions")
    .option("--save-problem <file>", "write the problem that is solved, flags included")
    .optionsGroup("Re-planning:")
    .option("--adopted <values...>", "PLAN_FILE ITS_START_DATE: carry on from this plan, and stay close to it")
    .option("--unit-change-cost <price>", "price of each unit-day that differs from it", numberFlag, 1)
    .option("--transfer-change-cost <price>", "price of each transfer that differs from it", numberFlag, 1);
  return addRuleFlags(addForecastPlanFlags(command));
}

export async function loadProblem(path: string | undefined, flags: ProblemFlags): Promise<Problem> {
  if (
    path !== undefined &&
    (flags.history ?? flags.units ?? flags.start ?? flags.days ?? flags.censusOnly) !== undefined
  ) {
    throw new BadInput("Give either a problem file, or --history, --units, --start and --days, but not both");
  }
  checkForecastPlanFlags(flags, path !== undefined);
  const base = path === undefined ? await buildFromFiles(flags) : await readJsonFile(path, problemSchema);
  const problem = parseInput(
    problemSchema,
    withRuleFlags(await withAdopted(base, flags), flags),
    "With the flags given",
  );
  if (flags.saveProblem) await save(flags.saveProblem, [`${JSON.stringify(problem)}\n`]);
  return problem;
}

async function withAdopted(problem: Problem, flags: ProblemFlags): Promise<Problem> {
  if (!flags.adopted) return problem;
  const [path, date, ...extra] = flags.adopted;
  if (!path || !date || extra.length > 0)
    throw new BadInput("--adopted takes a plan file and the date on which it starts");
  const { replanFrom } = await import("@surgeplan/solver/score");
  return replanFrom(problem, {
    start: parseInput(isoDateSchema, date, "--adopted"),
    plan: await readJsonFile(path, decisionsSchema),
    unitChangeCost: flags.unitChangeCost,
    transferChangeCost: flags.transferChangeCost,
  });
}

async function buildFromFiles(flags: ProblemFlags): Promise<Problem> {
  const { history, units, start, days } = flags;
  if (history === undefined || units === undefined || start === undefined || days === undefined) {
    const missing = Object.entries({ history, units, start, days }).filter(([, value]) => value === undefined);
    throw new BadInput(`Without a problem file, also give ${missing.map(([name]) => `--${name}`).join(", ")}`);
  }
  const [observed, listed] = [await loadCounts(history), await loadUnits(units)];
  const transfers = transferRulesFrom(flags) && {};
  if (transfers && flags.censusOnly)
    throw new BadInput("Transfers need admissions, so they cannot go with --census-only");
  const counts = flags.censusOnly ? observed.map((count) => ({ ...count, admissions: null })) : observed;
  const built = await buildFor({ counts, units: listed, start, days, rules: { transfers } }, flags);
  warn(built.warnings);
  if (!transfers && flags.transfers === undefined && !flags.censusOnly) {
    console.error("Planning without transfers. To allow them, give --max-transfers or --transfers.");
  }
  return built.problem;
}
