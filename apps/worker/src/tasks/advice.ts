import { Refusal } from "@surgeplan/domain";
import { advise, type Replay, type ReplayedWay, type ReplayRequest, replay } from "@surgeplan/planning";
import type { JobInput, JobOutput } from "@surgeplan/services/jobs";
import { type Controls, runOptions, type Task } from "./task.ts";

type Request = JobInput<"advice">["request"];
type Stretch = NonNullable<JobInput<"preview">["replay"]>;
type Way = NonNullable<JobOutput<"preview">["replay"]>["advice"];

export const adviceTask: Task<"advice"> = async ({ basis, request }, controls) => ({
  basis,
  advice: await advise(request, runOptions(controls)),
});

/** Lives through some past days under the same method and limits. */
function replayUnder(
  { counts, locations, covariates, otherGroups, settings }: Request,
  { start, days, units }: Stretch,
  only: ReplayRequest["only"],
  controls: Controls,
): Promise<Replay> {
  const { model, stay, shortageCost } = settings;
  const { overrides: _, keepBaselineOpen: __, ...rules } = settings.rules;
  const replaySettings = { policy: "adaptive" as const, start, days, model, stay, shortageCost, rules };
  return replay(
    { counts, units, locations, covariates, otherGroups, only, settings: replaySettings },
    runOptions(controls),
  );
}

function wayOf({ ways }: Replay, kind: ReplayedWay["kind"]): Way {
  const way = ways.find((one) => one.kind === kind);
  if (way?.loss === undefined) throw new Error(`The replay has no loss for "${kind}"`);
  const { loss, surgeBedDays, patientDaysWithoutBed, transfers } = way;
  return { loss, surgeBedDays, patientDaysWithoutBed, transfers };
}

export const previewTask: Task<"preview"> = async ({ request, replay: stretch }, controls) => {
  const advice = await advise(request, runOptions(controls));
  if (!stretch) return { advice, replay: null, noReplay: "The history is too short. A replay needs four weeks." };
  try {
    const replayed = await replayUnder(request, stretch, ["plan", "margin"], controls);
    const ways = { advice: wayOf(replayed, "plan"), marginRule: wayOf(replayed, "margin") };
    return { advice, replay: { start: stretch.start, days: stretch.days, ...ways }, noReplay: null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { advice, replay: null, noReplay: error.message };
  }
};

export const appraisalTask: Task<"appraisal"> = async ({ request, wider, scored, ...about }, controls) => {
  const appraisal: JobOutput<"appraisal"> = { ...about, wider: [], scorecard: null };
  for (const { limit, settings } of wider) {
    const { expected } = await advise({ ...request, settings }, runOptions(controls));
    appraisal.wider.push({ limit, expected });
  }
  if (!scored) return appraisal;
  const { start, days, happened } = scored;
  try {
    const marginRule = wayOf(await replayUnder(request, scored, ["margin"], controls), "margin");
    return { ...appraisal, scorecard: { start, days, happened, marginRule } };
  } catch (error) {
    // A hospital that has gone silent leaves nothing to score, and the wider limits are worth knowing all the same.
    if (error instanceof Refusal) return appraisal;
    throw error;
  }
};
