import type { Metadata } from "next";
import type { ReactNode } from "react";
import { InboxList } from "~/features/approval/inbox-list.tsx";
import { AuthorityList } from "~/features/authority/authority-list.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Approvals" };

const RECENT = 5;

export default async function ApprovalsPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem, groups, may } = await requireMember((await params).system);
  const { mine, others, decided } = await api.proposals.inbox();
  const proposed = (await api.authorities.list()).filter(({ status }) => status !== "draft");
  const authorities = proposed.filter(({ status }) => status === "submitted");
  const settled = proposed.filter(({ status }) => status !== "submitted").slice(0, RECENT);
  const frame = { paths: paths(healthSystem.slug), timeZone: healthSystem.timeZone };
  const plans = mine.length + others.length + decided.length;
  const deciding = may("plan.decide");
  return (
    <>
      <PageHeader title="Approvals">
        A plan or an authority changes nothing until an administrator has signed it and it is adopted. These are for
        every patient group.
      </PageHeader>
      {authorities.length > 0 && (
        <Card title="Authorities awaiting a signature">
          <AuthorityList authorities={authorities} groups={groups} to={frame.paths} />
        </Card>
      )}
      {plans + proposed.length === 0 && (
        <EmptyState title="Nothing has been submitted yet">
          A planner submits an authority under Advice, or a plan under Scenarios.
        </EmptyState>
      )}
      {plans > 0 && (
        <>
          {deciding && (
            <Card title="Awaiting you" description={mine.length === 0 && "No plan needs your signature."}>
              <InboxList items={mine} {...frame} />
            </Card>
          )}
          {(!deciding || others.length > 0) && (
            <Card
              title={deciding ? "Awaiting others" : "Awaiting a decision"}
              description={others.length === 0 && "Nothing is waiting."}
            >
              <InboxList items={others} {...frame} />
            </Card>
          )}
          {decided.length > 0 && (
            <Card title="Decided lately">
              <InboxList items={decided} {...frame} />
            </Card>
          )}
        </>
      )}
      {settled.length > 0 && (
        <Card title="Authorities decided lately">
          <AuthorityList authorities={settled} groups={groups} to={frame.paths} />
        </Card>
      )}
    </>
  );
}
