import { adviceJob } from "../advice/advice-job.ts";
import { appraisalJob } from "../advice/appraisal-job.ts";
import { previewJob } from "../authorities/preview-job.ts";
import { importJob } from "../data/imports/import-job.ts";
import { backtestJob, forecastJob } from "../forecasts/forecast-jobs.ts";
import { deriveJob } from "../plans/derive-job.ts";
import { frontierJob } from "../plans/frontier-job.ts";
import { solveJob } from "../plans/solve-job.ts";
import { stressJob } from "../plans/stress.ts";
import { replayJob } from "../replays/replay-job.ts";
import type { JobKind } from "./job-kind.ts";

const JOB_KINDS = [
  importJob,
  solveJob,
  deriveJob,
  frontierJob,
  forecastJob,
  backtestJob,
  stressJob,
  replayJob,
  adviceJob,
  appraisalJob,
  previewJob,
];

type Kinds = { [Kind in (typeof JOB_KINDS)[number] as Kind["name"]]: Kind };
export type JobName = keyof Kinds;
export type JobInput<Name extends JobName> = Awaited<ReturnType<Kinds[Name]["prepare"]>>;
export type JobOutput<Name extends JobName> = Parameters<Kinds[Name]["store"]>[2];

export function jobKindNamed(name: string): JobKind<JobName, unknown, unknown, unknown> {
  const kind = JOB_KINDS.find((candidate) => candidate.name === name);
  if (!kind) throw new Error(`No job kind is called "${name}"`);
  return kind;
}
