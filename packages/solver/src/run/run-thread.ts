import type { Highs } from "highs";
import { Budget } from "../search/budget.ts";
import { sizeOf } from "../search/scale.ts";
import { EFFORT, HURRIED, SEARCH, SHARE } from "../tuning.ts";
import type { Assignment } from "./messages.ts";
import { assist, canAssist, prove } from "./prove.ts";
import { initialSolution, search, searchShortage } from "./search.ts";
import { type Mailbox, ThreadContext } from "./thread-context.ts";

/** All that one thread does. */
export async function runThread(assignment: Assignment, highs: () => Promise<Highs>, mailbox: Mailbox): Promise<void> {
  const { role, proofShare, deadline, work } = assignment;
  const budget = new Budget(deadline, work);
  const context = new ThreadContext(assignment, mailbox);
  if (role === "hurry") {
    search(context, budget.part(1 - HURRIED.lastBoundShare));
    if (!context.incumbent.isOptimal) context.relax(budget);
    return;
  }
  initialSolution(context, budget);
  if (role !== "prove") searchShortage(context, budget.part(role === "both" ? SHARE.shortageAlone : SHARE.shortage));
  if (role === "both") search(context, budget.part(SHARE.searchAlone, EFFORT.searchAlone * sizeOf(context.instance)));
  if (role === "both" || role === "prove") await prove(context, highs, budget.part(proofShare));
  if (role === "assist" && canAssist(context, budget)) {
    search(context, budget, SEARCH.patience);
    assist(context, budget.part(proofShare));
  }
  search(context, budget);
}
