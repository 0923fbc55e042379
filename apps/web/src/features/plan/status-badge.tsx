import type { Run } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";
import type { Tone } from "~/ui/tone.ts";

const LOOKS: Record<Run["status"] | Exclude<Run["job"]["status"], "done">, [label: string, tone: Tone]> = {
  queued: ["Waiting", "neutral"],
  running: ["Solving", "accent"],
  failed: ["No plan", "danger"],
  cancelled: ["Cancelled", "neutral"],
  draft: ["Draft", "neutral"],
  submitted: ["Awaiting approval", "warn"],
  approved: ["Approved", "accent"],
  rejected: ["Rejected", "danger"],
  withdrawn: ["Withdrawn", "neutral"],
  adopted: ["Adopted", "good"],
  superseded: ["Superseded", "neutral"],
  ended: ["Taken out of force", "neutral"],
};

export function StatusBadge({ status }: { status: keyof typeof LOOKS }): ReactNode {
  const [label, tone] = LOOKS[status];
  return <Badge tone={tone}>{label}</Badge>;
}

export function RunBadges({ run }: { run: Run }): ReactNode {
  return (
    <span className="inline-flex flex-wrap gap-1.5">
      <StatusBadge status={run.job.status === "done" ? run.status : run.job.status} />
      {run.outOfDate && <Badge>Out of date</Badge>}
    </span>
  );
}
