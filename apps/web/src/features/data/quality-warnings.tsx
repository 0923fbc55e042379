import { formatDates, type NameOf } from "@surgeplan/domain";
import type { QualityWarning } from "@surgeplan/formats";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";
import { Card } from "~/ui/card.tsx";
import { Table } from "~/ui/table.tsx";

const KINDS: Record<QualityWarning["kind"], string> = {
  "running-total": "Running total",
  stale: "Out of date",
  "above-beds": "Above the beds",
  "false-zero": "Unlikely zero",
  spike: "Spike",
  gap: "Gap",
};

export function QualityWarnings({ warnings, nameOf }: { warnings: QualityWarning[]; nameOf: NameOf }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Card
      title="Worth a look"
      description="The most serious come first. Figures are stored as they were reported; gaps are filled only for modelling."
    >
      <Table
        label="Warnings about the counts"
        stacked
        boxed
        noun="warning"
        rows={warnings}
        columns={[
          { heading: "Hospital", cell: ({ hospital }) => (hospital === null ? "All" : nameOf(hospital)) },
          { heading: "What", cell: ({ kind }) => <Badge tone="warn">{KINDS[kind]}</Badge> },
          {
            heading: "When",
            cell: ({ from, to }) => <span className="whitespace-nowrap">{formatDates(from, to)}</span>,
          },
          { heading: "Why", cell: ({ cause }) => <div className="min-w-48 first-letter:uppercase">{cause}</div> },
        ]}
      />
    </Card>
  );
}
