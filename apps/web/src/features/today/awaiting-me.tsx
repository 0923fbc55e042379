import type { ReactNode } from "react";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { StatusBadge } from "../plan/status-badge.tsx";

export async function AwaitingMe({ system }: { system: string }): Promise<ReactNode> {
  const { mine } = await (await requireMember(system)).api.proposals.inbox();
  if (mine.length === 0) return null;
  return (
    <Card title="Awaiting you">
      {mine.map(({ runId, name, groupName, submittedBy, status }) => (
        <div key={runId} className="flex items-center justify-between gap-3">
          <div className="min-w-0">
            <p className="font-medium">
              {name} <StatusBadge status={status} />
            </p>
            <p className="text-muted text-xs">
              {groupName}, from {submittedBy}
            </p>
          </div>
          <ButtonLink variant="primary" href={paths(system).page(`approvals/${runId}`)} aria-label={`Review ${name}`}>
            Review
          </ButtonLink>
        </div>
      ))}
    </Card>
  );
}
