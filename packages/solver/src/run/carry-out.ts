import type { Highs } from "highs";
import { Budget } from "../search/budget.ts";
import { sizeOf } from "../search/scale.ts";
import { Desk, type Mailbox } from "./desk.ts";
import type { Assignment } from "./messages.ts";
import { assist, canAssist, prove, SHORTAGE_SHARE } from "./prove.ts";
import { search, searchShortage, sketch } from "./search.ts";

/** The search has stalled once this many rounds in a row find nothing. */
const PATIENCE = 8;

/** All that one thread does. */
export async function carryOut(assignment: Assignment, highs: () => Promise<Highs>, mailbox: Mailbox): Promise<void> {
  const { role, proofShare, deadline, work } = assignment;
  const budget = new Budget(deadline, work);
  const desk = new Desk(assignment, mailbox);
  sketch(desk, budget);
  if (role !== "prove") searchShortage(desk, budget.part(role === "both" ? 0.2 : SHORTAGE_SHARE));
  if (role === "both") search(desk, budget.part(0.5, 1000 * sizeOf(desk.instance)));
  if (role === "both" || role === "prove") await prove(desk, highs, budget.part(proofShare));
  if (role === "assist" && canAssist(desk, budget)) {
    search(desk, budget, PATIENCE);
    assist(desk, budget.part(proofShare));
  }
  search(desk, budget);
}
