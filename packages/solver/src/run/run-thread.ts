import type { Highs } from "highs";
import { Budget } from "../search/budget.ts";
import { sizeOf } from "../search/scale.ts";
import { EFFORT, HURRIED, SEARCH, SHARE, SIZE } from "../tuning.ts";
import type { Assignment } from "./messages.ts";
import { initialSolution, search, searchShortage } from "./search.ts";
import { type Mailbox, ThreadContext } from "./thread-context.ts";

/** The means of proof are half of the engine's code, which a thread in a hurry has no time to load. */
const loadProof = (): Promise<typeof import("./prove.ts")> => import("./prove.ts");

/** All that one thread does. */
export async function runThread(assignment: Assignment, highs: () => Promise<Highs>, mailbox: Mailbox): Promise<void> {
  const { role, proofShare, deadline, work } = assignment;
  const budget = new Budget(deadline, work);
  const context = new ThreadContext(assignment, mailbox);
  if (!isHurried(context, budget)) initialSolution(context, budget);
  if (role !== "prove") searchShortage(context, budget.part(role === "both" ? SHARE.shortageAlone : SHARE.shortage));
  if (role === "both" && !isHurried(context, budget)) {
    search(context, budget.part(SHARE.searchAlone, EFFORT.searchAlone * sizeOf(context.instance)));
  }
  if ((role === "both" || role === "prove") && !context.incumbent.isOptimal) {
    const proof = budget.part(proofShare);
    if (isHurried(context, proof)) context.relax(proof.part(HURRIED.lagrangianShare));
    else await (await loadProof()).prove(context, highs, proof);
  }
  if (role === "assist" && !isHurried(context, budget)) {
    const { assist, canAssist } = await loadProof();
    if (canAssist(context, budget)) {
      search(context, budget, SEARCH.patience);
      assist(context, budget.part(proofShare));
    }
  }
  search(context, budget);
}

/** HiGHS is worth its time, however little there is, where it can finish or where the shortage may not be least. */
function isHurried({ instance, incumbent }: ThreadContext, { secondsLeft }: Budget): boolean {
  if (!incumbent.hasLeastShortage || sizeOf(instance) <= SIZE.tiny) return false;
  return secondsLeft < (instance.network.budget === 0 ? HURRIED.secondsToLoadHighs : HURRIED.seconds);
}
