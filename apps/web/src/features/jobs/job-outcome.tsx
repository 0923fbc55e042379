import type { JobState } from "@surgeplan/services/jobs";
import type { ReactNode } from "react";
import { Fault } from "~/ui/notice.tsx";
import { JobProgress } from "./job-progress.tsx";

/** A job's progress while it runs, and afterwards the cause if it gave no result. */
export function JobOutcome({ job, title }: { job: JobState | null; title: string }): ReactNode {
  if (!job) return null;
  return job.ended ? <Fault message={job.failure} /> : <JobProgress key={job.id} job={job} title={title} />;
}
