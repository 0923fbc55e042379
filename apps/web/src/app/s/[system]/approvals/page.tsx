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

export default async function ApprovalsPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem, groups, may } = await requireMember((await params).system);
  const { mine, others, decided } = await api.proposals.inbox();
  const authorities = (await api.authorities.list()).filter(({ status }) => status === "submitted");
  const frame = { paths: paths(healthSystem.slug), timeZone: healthSystem.timeZone };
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
      {mine.length + others.length + decided.length === 0 ? (
        <EmptyState title="No plan has been submitted yet">
          A planner submits one from its page, under Scenarios.
        </EmptyState>
      ) : (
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
    </>
  );
}
