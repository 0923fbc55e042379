import type { IsoDate } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { loadPlan } from "../plans/get-plan.ts";
import { type ActionWithOutcome, loadActions } from "./recorded-actions.ts";

/** A unit that is not as its plan has it, because an action was recorded as not done. */
export interface Lapse {
  hospital: string;
  unit: string;
  /** Whether it is really open. One that is not has no preparation under way either. */
  open: boolean;
  /** The day of the action that was not done. */
  since: IsoDate;
}

/** An action that nobody has reported on is taken as done, unless it rests on one that was not. */
function lapseAfter(earlier: Lapse | undefined, action: ActionWithOutcome): Lapse | undefined {
  const { hospital, subject: unit, date: since, kind, outcome } = action;
  const wanted = kind !== "close";
  if (earlier?.open === wanted) return kind === "prepare" ? earlier : undefined;
  if (outcome?.done === false) return { hospital, unit, open: !wanted, since };
  return kind === "open" && !outcome ? earlier : undefined;
}

/** As things stand at the end of `date`. `actions` are in order of date. */
export function lapsesOn(actions: readonly ActionWithOutcome[], date: IsoDate): Lapse[] {
  const due = actions.filter((action) => action.date <= date && action.kind !== "send" && action.kind !== "expect");
  const byUnit = Map.groupBy(due, ({ hospital, subject }) => JSON.stringify([hospital, subject]));
  return [...byUnit.values()].flatMap((own) => own.reduce<Lapse | undefined>(lapseAfter, undefined) ?? []);
}

export async function loadLapses(reading: Reading, runId: string, date: IsoDate): Promise<Lapse[]> {
  return lapsesOn(await loadActions(reading, await loadPlan(reading, runId)), date);
}
