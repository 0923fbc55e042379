import { BadInput, type Decisions, daysBetween, type Problem, usableDays } from "@surgeplan/domain";
import { type Score, scorePlan } from "@surgeplan/solver/score";
import type { Edit } from "./schema.ts";

export interface EditCheck extends Omit<Score, "hospitals"> {
  /** What the edits have made worse comes before what was missing anyway. */
  shortages: { hospital: string; days: number[]; mostBeds: number }[];
}

function dayOf({ start, days }: Problem, date: string): number {
  const day = daysBetween(start, date);
  if (day < 0 || day >= days) throw new BadInput(`${date} is outside the plan.`);
  return day;
}

export function applyEdits(problem: Problem, plan: Decisions, edits: readonly Edit[]): Decisions {
  const edited = structuredClone({ usable: plan.usable, transfers: plan.transfers, atStart: plan.atStart });
  for (const edit of edits) {
    if (edit.kind === "transfer") {
      const { from, to, patients } = edit;
      const day = dayOf(problem, edit.date);
      edited.transfers = edited.transfers.filter(
        (other) => !(other.day === day && other.from === from && other.to === to),
      );
      if (patients > 0) edited.transfers.push({ day, from, to, patients });
      continue;
    }
    const days = usableDays(edited, edit.hospital, edit.unit);
    if (!days) throw new BadInput(`There is no unit "${edit.unit}" at "${edit.hospital}".`);
    if (edit.last < edit.first)
      throw new BadInput(`"${edit.unit}" would end on ${edit.last}, before it begins on ${edit.first}.`);
    days.fill(edit.kind === "open" ? 1 : 0, dayOf(problem, edit.first), dayOf(problem, edit.last) + 1);
  }
  edited.transfers.sort((a, b) => a.day - b.day);
  return edited;
}

/** Checks and prices a plan with a person's edits, without solving. */
export function scoreEdits(problem: Problem, plan: Decisions, edits: readonly Edit[]): EditCheck {
  const before = scorePlan(problem, plan).hospitals;
  const { hospitals, ...totals } = scorePlan(problem, applyEdits(problem, plan, edits));
  const shortages = hospitals
    .map(({ id, shortage }, h) => {
      const days = shortage.flatMap((beds, day) => (beds > 0 ? [day] : []));
      const mostBeds = Math.max(...shortage);
      return { hospital: id, days, mostBeds, added: mostBeds - Math.max(0, ...(before[h]?.shortage ?? [])) };
    })
    .filter(({ days }) => days.length > 0)
    .sort((a, b) => b.added - a.added);
  return { ...totals, shortages: shortages.map(({ added: _, ...shortage }) => shortage) };
}
