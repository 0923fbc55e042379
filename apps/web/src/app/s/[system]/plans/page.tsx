import { addDays, formatDates, formatInstant, formatNumber } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RunBadges } from "~/features/plan/status-badge.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Scenarios" };

export default async function ScenariosPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, healthSystem, may, query } = await requireGroup(props);
  const { runs } = await api.plans.list({ groupId: group.id, before: query.before });
  const to = paths(healthSystem.slug);
  return (
    <>
      <PageHeader
        title="Scenarios"
        action={
          may("plan.run") && (
            <ButtonLink variant="primary" href={to.newScenario(group.id)}>
              New scenario
            </ButtonLink>
          )
        }
      />
      <Card title={group.name}>
        <Table
          label="Scenarios"
          rows={runs}
          columns={[
            { heading: "Scenario", cell: ({ id, name }) => <TextLink href={to.plan(id)}>{name}</TextLink> },
            { heading: "Status", cell: (run) => <RunBadges run={run} /> },
            {
              heading: "Dates",
              cell: ({ figures }) => figures && formatDates(figures.start, addDays(figures.start, figures.days - 1)),
            },
            { heading: "Made", cell: ({ createdAt }) => formatInstant(createdAt, healthSystem.timeZone) },
            {
              heading: "Surge bed-days",
              numeric: true,
              cell: ({ figures }) => figures && formatNumber(figures.surgeBedDays),
            },
          ]}
        />
      </Card>
    </>
  );
}
