import {
  type Decisions,
  decisionsSchema,
  type Plan,
  type ProblemFile,
  parseInput,
  problemSchema,
} from "@surgeplan/domain";
import { type Score, type SolveOptions, scorePlan as scoreParsed, solve as solveParsed } from "@surgeplan/solver";

/** The plan with the least shortage and then the least cost, for a problem written as a problem file is. */
export async function solve(problem: ProblemFile, options: SolveOptions = {}): Promise<Plan> {
  return solveParsed(parseInput(problemSchema, problem, "The problem"), options);
}

/** Checks and prices any plan, without solving. */
export function scorePlan(problem: ProblemFile, plan: Decisions): Score {
  return scoreParsed(parseInput(problemSchema, problem, "The problem"), parseInput(decisionsSchema, plan, "The plan"));
}
