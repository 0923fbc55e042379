import type { Problem } from "@surgeplan/domain";
import { compile } from "../model/compile.ts";
import { marginOf } from "../uncertainty/margins.ts";

/** Throws the `BadInput` that a solve would, if the problem's rules and overrides conflict. */
export function assertRulesAgree(problem: Problem): void {
  const fixesTransfers = problem.overrides?.some(({ kind }) => kind === "transfer");
  compile(problem, fixesTransfers ? problem.hospitals.map(marginOf) : []);
}
