"use client";

import { formatNumber, formatPercent } from "@surgeplan/domain";
import { FIGURE_NAMES } from "@surgeplan/planning/schemas";
import { describeProof } from "@surgeplan/planning/wording";
import type { JobState, Progress } from "@surgeplan/services/jobs";
import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { useJob } from "~/client/use-job.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Fault } from "~/ui/notice.tsx";
import { Stat, Stats } from "~/ui/stat.tsx";

function BestSoFar({ best }: { best: NonNullable<Progress["best"]> }): ReactNode {
  return (
    <Stats>
      <Stat label="Best cost so far" value={formatNumber(best.cost)}>
        {describeProof({ figures: best })}
      </Stat>
      <Stat label="Surge bed-days" value={formatNumber(best.surgeBedDays)} />
      <Stat
        label={FIGURE_NAMES.shortagePatientDays}
        value={formatNumber(best.shortagePatientDays, 1)}
        alarming={best.shortagePatientDays > 0}
      />
    </Stats>
  );
}

/** A job under way. The page is shown afresh when it ends. */
export function JobProgress({ job: initial, title }: { job: JobState; title: string }): ReactNode {
  const { id, status, progress } = useJob(initial);
  const { may } = useWorkspace();
  const stop = useAction();
  const stage = status === "queued" ? "Waiting for its turn" : (progress?.stage ?? "Starting");
  const action = may("plan.run") && (
    <Button busy={stop.busy} onClick={() => stop.run((api) => api.jobs.stop.mutate({ jobId: id }))}>
      {progress?.best ? "Stop and keep the best so far" : "Cancel"}
    </Button>
  );
  return (
    <Card title={title} description={<span role="status">{stage}…</span>} action={action}>
      <div
        role="progressbar"
        aria-label={title}
        aria-valuenow={Math.round((progress?.fraction ?? 0) * 100)}
        className="h-2 overflow-hidden rounded-full bg-sunken"
      >
        <div
          className="h-full min-w-2 rounded-full bg-accent transition-[width] duration-500"
          style={{ width: formatPercent(progress?.fraction ?? 0) }}
        />
      </div>
      {progress?.best && <BestSoFar best={progress.best} />}
      <Fault message={stop.fault} />
    </Card>
  );
}
