export type { Outcome } from "./end-job.ts";
export { getJob, type JobState } from "./get-job.ts";
export { LANES, type Lane, type Progress } from "./job-kind.ts";
export type { JobInput, JobName, JobOutput } from "./job-kinds.ts";
export { JOB_CHANNEL } from "./request-job.ts";
export * from "./stop-job.ts";
export * from "./watch-job.ts";
export * from "./work-on-job.ts";
export * from "./workers.ts";
