import { formatPercent } from "@surgeplan/domain";
import { type Figures, isSameShortage } from "./figures.ts";
import type { Findings } from "./schema.ts";

/** Above this, a gap says that the search was short, not that the plan is poor. */
const UNINFORMATIVE_GAP = 0.5;

export type Bounded = Pick<
  Figures,
  "cost" | "bound" | "shortagePatientDays" | "shortageBound" | "surgeBedDays" | "surgeBedDaysBound"
>;

/** No plan has less of the measure than `bound`, which is `gap` of this plan's own below it. */
export interface Proof {
  measure: "shortage" | "surgeBedDays" | "cost";
  bound: number;
  gap: number;
}

function proof(measure: Proof["measure"], value: number, bound: number): Proof {
  return { measure, bound, gap: value > 0 ? Math.max(0, 1 - bound / value) : 0 };
}

/** The bounds on cost and surge beds are for plans with the least shortage, so they say nothing until that is proven. */
export function proofOf(figures: Bounded): Proof {
  const { cost, bound, shortagePatientDays, shortageBound = 0, surgeBedDays, surgeBedDaysBound } = figures;
  if (!isSameShortage(shortagePatientDays, shortageBound)) return proof("shortage", shortagePatientDays, shortageBound);
  if (surgeBedDaysBound !== undefined) return proof("surgeBedDays", surgeBedDays, surgeBedDaysBound);
  return proof("cost", cost, bound);
}

interface Proved extends Partial<Pick<Findings, "provenOptimal" | "takenFrom">> {
  figures: Bounded;
}

export function describeProof({ figures, provenOptimal, takenFrom }: Proved): string {
  if (provenOptimal) return "Proven the best possible";
  const { measure, gap } = proofOf(figures);
  if (measure === "shortage" && takenFrom?.how === "edited") {
    return "Nothing is proven of this edited plan, and another may leave fewer beds missing";
  }
  if (gap > UNINFORMATIVE_GAP) return "Not yet proven close to the best possible";
  // Rounded up, so as never to claim too much, but not for the last digit of a division.
  const within = formatPercent(Math.max(0, Math.ceil(gap * 1000 - 1e-9)) / 1000, 1);
  if (measure === "shortage") return `Its shortage is proven within ${within} of the least possible, but not its cost`;
  return `Proven within ${within} of the best possible`;
}

/** A derived plan was never searched for, so nothing is expected of its proof. */
export function wasHurried({ figures, provenOptimal, takenFrom }: Proved): boolean {
  if (provenOptimal || takenFrom) return false;
  const { measure, gap } = proofOf(figures);
  // A shortage of a fraction of a bed has a wide gap however long the search.
  return gap > UNINFORMATIVE_GAP && (measure !== "shortage" || figures.shortagePatientDays >= 1);
}
