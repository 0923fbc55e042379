// A plan that comes into force after its first day has asked nothing of anyone until then.
import { daysBetween, formatCount, type IsoDate } from "@surgeplan/domain";
import type { UnitOutline } from "@surgeplan/planning/schemas";
import type { PlanView } from "../plans/get-plan.ts";
import type { PlannedAction } from "./planned-actions.ts";

/** Whether a unit was really open on the eve of a plan's coming into force. */
export type WasOpen = (hospital: string, unit: UnitOutline) => boolean;

const ASKS = { prepare: "Begin preparing", open: "Open", close: "Stand down" };

export function stateOn({ spells, openBefore }: UnitOutline, day: number): "setup" | "usable" | "teardown" | "shut" {
  if (day < 0) return openBefore ? "usable" : "shut";
  return spells.find(({ first, last }) => first <= day && day <= last)?.state ?? "shut";
}

function missedAction(unit: UnitOutline, day: number, open: boolean): keyof typeof ASKS | undefined {
  const before = stateOn(unit, day - 1);
  const now = stateOn(unit, day);
  if (now === "usable") return open || before === "shut" ? undefined : "open";
  if (now === "setup") return open || before !== "setup" ? undefined : "prepare";
  return open && before !== "usable" ? "close" : undefined;
}

/** What it takes, on the plan's first day in force, to bring the units to where it has them by then. */
export function overdueActions({ hospitals, figures }: PlanView, from: IsoDate, wasOpen: WasOpen): PlannedAction[] {
  const day = daysBetween(figures.start, from);
  return hospitals.flatMap(({ id: hospital, units }) =>
    units.flatMap((unit) => {
      const kind = missedAction(unit, day, wasOpen(hospital, unit));
      if (!kind) return [];
      const text = `${ASKS[kind]} ${unit.id} (${formatCount(unit.beds, "bed")}). The plan counts on work that was due before it was adopted`;
      return { date: from, hospital, kind, subject: unit.id, text, overdue: true };
    }),
  );
}
