import { type NameOf, withHospitalNames } from "@surgeplan/domain";
import type { JobState } from "@surgeplan/services/jobs";
import type { ReactNode } from "react";
import { Fault } from "~/ui/notice.tsx";
import { JobProgress } from "./job-progress.tsx";

interface Props {
  job: JobState | null;
  title: string;
  nameOf?: NameOf;
}

/** A job's progress while it runs, and afterwards the cause if it gave no result. */
export function JobOutcome({ job, title, nameOf }: Props): ReactNode {
  if (!job) return null;
  if (!job.ended) return <JobProgress key={job.id} job={job} title={title} />;
  return <Fault message={job.failure && nameOf ? withHospitalNames(job.failure, nameOf) : job.failure} />;
}
