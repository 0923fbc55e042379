"use client";

import { formatInstant } from "@surgeplan/domain";
import type { Run } from "@surgeplan/services/plans";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { FIGURE_COLUMNS } from "~/features/plan/figure-columns.ts";
import { datesOfPlan } from "~/features/plan/plan-dates.ts";
import { RunBadges } from "~/features/plan/status-badge.tsx";
import { Button, ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

const MOST_COMPARED = 4;

export function ScenarioList({ title, groupId, runs }: { title: string; groupId: string; runs: Run[] }): ReactNode {
  const { paths, healthSystem } = useWorkspace();
  const [chosen, setChosen] = useState<string[]>([]);
  const toggle = (id: string): void =>
    setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);

  const scenario = ({ id, name, figures, createdBy, createdAt }: Run): ReactNode => (
    <div className="flex min-w-52 gap-3">
      <input
        type="checkbox"
        className="mt-0.5 size-4 shrink-0"
        aria-label={`Compare ${name}`}
        checked={chosen.includes(id)}
        disabled={!figures || (chosen.length === MOST_COMPARED && !chosen.includes(id))}
        onChange={() => toggle(id)}
      />
      <div>
        <TextLink href={paths.plan(id)}>{name}</TextLink>
        <p className="font-normal text-muted text-xs">
          {createdBy}, {formatInstant(createdAt, healthSystem.timeZone)}
        </p>
      </div>
    </div>
  );
  const compare =
    chosen.length > 1 ? (
      <ButtonLink href={paths.compare(groupId, { runs: chosen.join(",") })}>Compare {chosen.length}</ButtonLink>
    ) : (
      <Button disabled>Compare</Button>
    );
  return (
    <Card title={title} description="Tick two to four to compare them side by side." action={compare}>
      <Table
        label="Scenarios"
        stacked
        rows={runs}
        rowKey={({ id }) => id}
        columns={[
          { heading: "Scenario", cell: scenario },
          { heading: "Status", cell: (run) => <RunBadges run={run} /> },
          {
            heading: "Dates",
            cell: ({ figures }) => figures && <span className="whitespace-nowrap">{datesOfPlan({ figures })}</span>,
          },
          ...FIGURE_COLUMNS,
        ]}
      />
    </Card>
  );
}
