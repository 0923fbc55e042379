import { replay } from "@surgeplan/planning";
import { runOptions, type Task } from "./task.ts";

export const replayTask: Task<"replay"> = async (
  { request, evidence: { counts, units, locations, covariates, otherGroups, stay } },
  controls,
) => {
  const { version, scenario, only, ...choices } = request;
  return {
    request,
    replay: await replay(
      { counts, units, locations, covariates, otherGroups, only, settings: { ...choices, stay } },
      runOptions(controls),
    ),
  };
};
