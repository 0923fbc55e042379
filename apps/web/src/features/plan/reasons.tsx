import { formatCount, hospitalNames } from "@surgeplan/domain";
import type { PlanView, Reason } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { Table } from "~/ui/table.tsx";
import { datesOfDays } from "./plan-dates.ts";

export function describeShortfall(plan: PlanView, { hospital, days, mostBeds }: NonNullable<Reason["need"]>): string {
  const beds = Math.ceil(mostBeds - 1e-5);
  const when =
    days.length === 1
      ? `on ${datesOfDays(plan, days[0])}`
      : `on ${days.length} days, ${datesOfDays(plan, days[0], days.at(-1))}`;
  return `${hospitalNames(plan.hospitals)(hospital)} would be short of ${beds > 1 ? `up to ${beds} beds` : "a bed"} ${when}.`;
}

function ReasonsCard({
  title,
  plan,
  rows,
}: {
  title: string;
  plan: PlanView;
  rows: (Reason & { action: string })[];
}): ReactNode {
  if (rows.length === 0) return null;
  return (
    <Card title={title} description="Each is worked out by taking it away and leaving the rest of the plan as it is.">
      <Table
        label={title}
        stacked
        boxed={rows.length > 12}
        noun="action"
        rows={rows.toSorted((a, b) => a.firstDay - b.firstDay)}
        columns={[
          { heading: "Action", cell: ({ action }) => <span className="block min-w-40 font-medium">{action}</span> },
          {
            heading: "Dates",
            cell: ({ firstDay, lastDay }) => (
              <span className="whitespace-nowrap">{datesOfDays(plan, firstDay, lastDay)}</span>
            ),
          },
          {
            heading: "Without it",
            cell: ({ need, text }) => (
              <span className="block min-w-56">{need ? describeShortfall(plan, need) : text}</span>
            ),
          },
        ]}
      />
    </Card>
  );
}

export function OpeningReasons({ plan }: { plan: PlanView }): ReactNode {
  const nameOf = hospitalNames(plan.hospitals);
  const rows = plan.reasons.openings.map((reason) => ({
    ...reason,
    action: `${reason.unit} at ${nameOf(reason.hospital)}`,
  }));
  return <ReasonsCard title="Why each unit is open" plan={plan} rows={rows} />;
}

export function TransferReasons({ plan }: { plan: PlanView }): ReactNode {
  const nameOf = hospitalNames(plan.hospitals);
  const rows = plan.reasons.transfers.map((reason) => ({
    ...reason,
    action: `${formatCount(reason.patients, "patient")} from ${nameOf(reason.from)} to ${nameOf(reason.to)}`,
  }));
  return <ReasonsCard title="Why each transfer is made" plan={plan} rows={rows} />;
}
