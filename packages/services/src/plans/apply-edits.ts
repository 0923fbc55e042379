import { BadInput, type Decisions, daysBetween, overrideSchema, type Problem, usableDays } from "@surgeplan/domain";
import { z } from "zod";

const [open, shut, , , transfer] = overrideSchema.options;

/** An edit is written like the override that would pin it. */
export const editsSchema = z.array(z.discriminatedUnion("kind", [open, shut, transfer])).max(10_000);
export type Edit = z.output<typeof editsSchema>[number];

function dayOf({ start, days }: Problem, date: string): number {
  const day = daysBetween(start, date);
  if (day < 0 || day >= days) throw new BadInput(`${date} is outside the plan.`);
  return day;
}

export function applyEdits(problem: Problem, plan: Decisions, edits: readonly Edit[]): Decisions {
  const edited = structuredClone({ usable: plan.usable, transfers: plan.transfers });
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
