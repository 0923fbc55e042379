import { addDays, type IsoDate, isoDateSchema, LIMITS, type PlanningRules } from "@surgeplan/domain";
import { firstDayOf, type ScenarioSettings } from "@surgeplan/planning/schemas";
import type { Option } from "~/ui/fields.tsx";

/** What the patient group has for a scenario to choose from. */
export interface Choices {
  dates: { first: IsoDate; last: IsoDate };
  hospitals: (Option & { units: string[]; located: boolean })[];
  outsideForecasts: string[];
  hasImportedStay: boolean;
  /** The name of the adopted plan, if a re-plan could carry on from it. */
  adopted: string | undefined;
}

/** Given to each part of the scenario form. */
export interface FormState {
  settings: ScenarioSettings;
  choices: Choices;
  set(changes: Partial<ScenarioSettings>): void;
  setRules(changes: Partial<PlanningRules>): void;
}

/** The plan's first and last day, whatever is half typed in the date or the length. */
export function periodOf(settings: ScenarioSettings, { dates }: Choices): { first: IsoDate; last: IsoDate } {
  const first = isoDateSchema.catch(dates.first).parse(firstDayOf(settings, dates.last));
  const days = Math.min(Math.max(Math.round(settings.days), 1), LIMITS.days);
  return { first, last: addDays(first, days - 1) };
}

export function unitOptions({ hospitals }: Choices, hospital: string): Option[] {
  return (hospitals.find(({ value }) => value === hospital)?.units ?? []).map((unit) => ({ value: unit, label: unit }));
}

/** The first two hospitals and the first unit, for a new row to start from. */
export function firstChoices({ hospitals }: Choices): { hospital: string; other: string; unit: string } {
  const [first, second] = hospitals;
  return { hospital: first?.value ?? "", other: second?.value ?? "", unit: first?.units[0] ?? "" };
}
