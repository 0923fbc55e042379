import { formatCount, hospitalNames } from "@surgeplan/domain";
import type { PlanView, Reason } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { datesOfDays } from "./plan-dates.ts";
import { ReasonsTable } from "./reasons-table.tsx";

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
  const worded = rows
    .toSorted((a, b) => a.firstDay - b.firstDay)
    .map(({ action, firstDay, lastDay, need, text }) => ({
      action,
      dates: datesOfDays(plan, firstDay, lastDay),
      without: need ? describeShortfall(plan, need) : text,
    }));
  return (
    <Card title={title} description="Each is worked out by taking it away and leaving the rest of the plan as it is.">
      <ReasonsTable label={title} rows={worded} />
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
