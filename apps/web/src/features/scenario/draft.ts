import { addDays, type IsoDate, type PlanningRules } from "@surgeplan/domain";
import type { ScenarioSettings } from "@surgeplan/services/plans";
import type { Option } from "~/ui/fields.tsx";

/** What the patient group has for a scenario to choose from. */
export interface Choices {
  dates: { first: IsoDate; last: IsoDate };
  hospitals: (Option & { units: string[]; located: boolean })[];
  outsideForecasts: string[];
  hasImportedStay: boolean;
  hasCosts: boolean;
  /** The peak of a past surge, if the history has one. */
  busiestDay: IsoDate | undefined;
  /** The name of the adopted plan, if a re-plan could carry on from it. */
  adopted: string | undefined;
}

/** Given to each part of the scenario form. */
export interface Draft {
  settings: ScenarioSettings;
  choices: Choices;
  set(changes: Partial<ScenarioSettings>): void;
  setRules(changes: Partial<PlanningRules>): void;
}

export function firstDay({ settings: { demand }, choices }: Pick<Draft, "settings" | "choices">): IsoDate {
  return demand.from === "observed" ? demand.start : addDays(choices.dates.last, 1);
}

export function unitOptions({ hospitals }: Choices, hospital: string): Option[] {
  return (hospitals.find(({ value }) => value === hospital)?.units ?? []).map((unit) => ({ value: unit, label: unit }));
}

/** The first two hospitals and the first unit, for a new row to start from. */
export function firstChoices({ hospitals }: Choices): { hospital: string; other: string; unit: string } {
  const [first, second] = hospitals;
  return { hospital: first?.value ?? "", other: second?.value ?? "", unit: first?.units[0] ?? "" };
}
