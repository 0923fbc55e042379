import type { IsoDate } from "@surgeplan/domain";
import type { Lapse } from "@surgeplan/planning";
import type { PlannedAction } from "./planned-actions.ts";

export type { Lapse };

type ReportedAction = PlannedAction & { outcome: { done: boolean } | null };

/** An action that nobody has reported on is taken as done, unless it is overdue or rests on one that was not done. */
function lapseAfter(earlier: Lapse | undefined, action: ReportedAction): Lapse | undefined {
  const { hospital, subject: unit, date: since, kind, outcome, overdue } = action;
  const wanted = kind !== "close";
  if (overdue && !outcome) return { hospital, unit, open: !wanted, since, overdue };
  if (earlier?.open === wanted) return kind === "prepare" ? earlier : undefined;
  if (outcome?.done === false) return { hospital, unit, open: !wanted, since };
  return kind === "open" && !outcome ? earlier : undefined;
}

/** As things stand at the end of `date`. `actions` are in order of date. */
export function lapsesOn(actions: readonly ReportedAction[], date: IsoDate): Lapse[] {
  const due = actions.filter((action) => action.date <= date && action.kind !== "send" && action.kind !== "expect");
  const byUnit = Map.groupBy(due, ({ hospital, subject }) => JSON.stringify([hospital, subject]));
  return [...byUnit.values()].flatMap((own) => own.reduce<Lapse | undefined>(lapseAfter, undefined) ?? []);
}

/** Whether an overdue action still waits for someone to say what became of it. */
export function isAwaited({ overdue, hospital, subject }: PlannedAction, lapses: readonly Lapse[]): boolean {
  return !!overdue && lapses.some((lapse) => lapse.overdue && lapse.hospital === hospital && lapse.unit === subject);
}
