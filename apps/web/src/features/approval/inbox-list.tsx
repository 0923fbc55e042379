import { formatCount, formatInstant } from "@surgeplan/domain";
import type { InboxItem } from "@surgeplan/services/proposals";
import type { ReactNode } from "react";
import { datesOfPlan } from "~/features/plan/plan-dates.ts";
import { StatusBadge } from "~/features/plan/status-badge.tsx";
import type { Paths } from "~/shell/paths.ts";
import { Badge } from "~/ui/badge.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { describeStanding } from "./wording.ts";

export function InboxList({
  items,
  paths,
  timeZone,
}: {
  items: InboxItem[];
  paths: Paths;
  timeZone: string;
}): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul className="-my-3 divide-y">
      {items.map((item) => {
        const { runId, name, groupName, status, figures, submittedBy, submittedAt } = item;
        return (
          <li key={runId} className="grid grid-cols-1 gap-x-6 gap-y-1 py-3 md:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
            <div>
              <p className="flex flex-wrap items-center gap-2">
                <TextLink href={paths.page(`approvals/${runId}`)}>{name}</TextLink>
                <StatusBadge status={status} />
                {figures.shortagePatientDays > 0 && <Badge tone="danger">Beds missing</Badge>}
              </p>
              <p className="mt-1 text-muted">
                {groupName} · {datesOfPlan({ figures })} · {formatCount(figures.transfers, "transfer")}
              </p>
            </div>
            <div>
              <p>{describeStanding(item)}</p>
              <p className="mt-1 text-muted">
                Submitted by {submittedBy}, {formatInstant(submittedAt, timeZone)}
              </p>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
