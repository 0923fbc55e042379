import { writeFile } from "node:fs/promises";
import { BadInput, type Problem, parseInput, problemSchema } from "@surgeplan/domain";
import type { Command } from "commander";
import { readInputFile, readJsonFile } from "../input-files.ts";
import { numberFlag } from "./flags.ts";
import { addRuleFlags, type RuleFlags, transferRulesFrom, withRuleFlags } from "./rule-flags.ts";

export interface ProblemFlags extends RuleFlags {
  history?: string;
  units?: string;
  start?: string;
  days?: number;
  censusOnly?: boolean;
  saveProblem?: string;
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
    .option("--save-problem <file>", "write the problem that is solved, flags included");
  return addRuleFlags(command);
}

export async function loadProblem(path: string | undefined, flags: ProblemFlags): Promise<Problem> {
  if (
    path !== undefined &&
    (flags.history ?? flags.units ?? flags.start ?? flags.days ?? flags.censusOnly) !== undefined
  ) {
    throw new BadInput("Give either a problem file, or --history, --units, --start and --days, but not both");
  }
  const base = path === undefined ? await buildFromFiles(flags) : await readJsonFile(path, problemSchema);
  const problem = parseInput(problemSchema, withRuleFlags(base, flags), "With the flags given");
  if (flags.saveProblem) await writeOutput(flags.saveProblem, `${JSON.stringify(problem)}\n`);
  return problem;
}

async function buildFromFiles(flags: ProblemFlags): Promise<Problem> {
  const { history, units, start, days } = flags;
  if (history === undefined || units === undefined || start === undefined || days === undefined) {
    const missing = Object.entries({ history, units, start, days }).filter(([, value]) => value === undefined);
    throw new BadInput(`Without a problem file, also give ${missing.map(([name]) => `--${name}`).join(", ")}`);
  }
  const [{ readHistory, readUnitList }, { buildProblem }] = await Promise.all([
    import("@surgeplan/formats"),
    import("@surgeplan/forecast"),
  ]);
  const observed = await readHistory(await readInputFile(history));
  const listed = await readUnitList(await readInputFile(units));
  const transfers = transferRulesFrom(flags) && {};
  if (transfers && flags.censusOnly)
    throw new BadInput("Transfers need admissions, so they cannot go with --census-only");
  const counts = flags.censusOnly ? observed.counts.map((count) => ({ ...count, admissions: null })) : observed.counts;
  const built = buildProblem({ counts, units: listed.units, start, days, rules: { transfers } });
  for (const warning of [...observed.warnings, ...listed.warnings, ...built.warnings])
    console.error(`Warning: ${warning}`);
  if (!transfers && flags.transfers === undefined && !flags.censusOnly) {
    console.error("Planning without transfers. To allow them, give --max-transfers or --transfers.");
  }
  return built.problem;
}

export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await writeFile(path, content);
  } catch (error) {
    throw new BadInput(`${path}: cannot be written (${error instanceof Error ? error.message : error})`);
  }
}
