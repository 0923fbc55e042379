import type { ReactNode } from "react";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { StatusBadge } from "../plan/status-badge.tsx";

export async function AwaitingMe({ system }: { system: string }): Promise<ReactNode> {
  const { api, groups, may } = await requireMember(system);
  if (!may("plan.decide")) return null;
  const plans = (await api.proposals.inbox()).mine;
  const authorities = (await api.authorities.list()).filter(({ awaitsMe }) => awaitsMe);
  const waiting = [
    ...authorities.map((one) => ({ ...one, from: one.draftedBy, page: `advice/${one.id}` })),
    ...plans.map((one) => ({ ...one, from: one.submittedBy, page: `approvals/${one.runId}` })),
  ];
  if (waiting.length === 0) return null;
  return (
    <Card title="Awaiting you">
      {waiting.map(({ page, name, groupId, from, status }) => (
        <div key={page} className="flex items-center justify-between gap-3">
          <div className="min-w-0">
            <p className="font-medium">
              {name} <StatusBadge status={status} />
            </p>
            <p className="text-muted text-xs">
              {groups.find(({ id }) => id === groupId)?.name}, from {from}
            </p>
          </div>
          <ButtonLink variant="primary" href={paths(system).page(page)} aria-label={`Review ${name}`}>
            Review
          </ButtonLink>
        </div>
      ))}
    </Card>
  );
}
