import {
  applyScenario,
  type BuiltProblem,
  buildProblem,
  buildProblemFromForecast,
  forecast,
} from "@surgeplan/forecast";
import type { JobInput } from "@surgeplan/services/jobs";
import type { Controls } from "./task.ts";

/** Turns a scenario and its data into the problem that the solver is given. */
export async function poseProblem(
  { settings, counts, units }: JobInput<"solve">,
  { signal, report }: Controls,
): Promise<BuiltProblem> {
  const { demand, days, rules, seed } = settings;
  if (demand.from === "observed") {
    report({ stage: "Fitting each hospital's length of stay" });
    return buildProblem({ counts, units, start: demand.start, days, rules });
  }
  report({ stage: "Forecasting admissions" });
  const expected = await forecast({ counts, settings: { days, model: demand.model, seed } }, { signal });
  const built = buildProblemFromForecast({
    counts,
    units,
    rules,
    caution: demand.caution,
    forecast: applyScenario(expected, demand.whatIf),
  });
  return { ...built, warnings: [...expected.warnings, ...built.warnings] };
}
