import type { Run } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { FIGURE_COLUMNS } from "~/features/plan/figure-columns.ts";
import { StatusBadge } from "~/features/plan/status-badge.tsx";
import type { Paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export function AlternativesCard({
  title,
  run,
  others,
  paths,
}: {
  title: string;
  run: Run;
  others: Run[];
  paths: Paths;
}): ReactNode {
  if (others.length === 0) return <Card title={title} description="No other plan was made for this decision." />;

  return (
    <Card title={title} description="Made on the same data, or since the adoption before this one.">
      <Table
        label={title}
        stacked
        rows={[run, ...others]}
        columns={[
          {
            heading: "Plan",
            cell: ({ id, name }) =>
              id === run.id ? (
                <span className="font-semibold">This plan</span>
              ) : (
                <TextLink href={paths.plan(id)}>{name}</TextLink>
              ),
          },
          { heading: "Status", cell: ({ status }) => <StatusBadge status={status} /> },
          { heading: "Data version", numeric: true, cell: ({ version }) => version },
          { heading: "Days", numeric: true, cell: ({ figures }) => figures?.days },
          ...FIGURE_COLUMNS,
        ]}
      />
    </Card>
  );
}
