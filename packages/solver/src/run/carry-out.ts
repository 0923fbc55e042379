import type { Highs } from "highs";
import { Budget } from "../search/budget.ts";
import { Desk, type Mailbox } from "./desk.ts";
import type { Assignment } from "./messages.ts";
import { prove } from "./prove.ts";
import { search, sizeOf, sketch } from "./search.ts";

/** All that one thread does. */
export async function carryOut(assignment: Assignment, highs: () => Promise<Highs>, mailbox: Mailbox): Promise<void> {
  const { role, deadline, work } = assignment;
  const budget = new Budget(deadline, work);
  const desk = new Desk(assignment, mailbox);
  sketch(desk, budget);
  if (role === "both") search(desk, budget.part(0.5, 1000 * sizeOf(desk.instance)));
  if (role !== "search") prove(desk, await highs(), budget);
  search(desk, budget);
}
