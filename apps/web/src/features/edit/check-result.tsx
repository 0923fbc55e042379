import { formatNumber } from "@surgeplan/domain";
import type { EditCheck, PlanView } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { MAIN_FIGURES } from "~/features/plan/figure-columns.ts";
import { describeShortfall } from "~/features/plan/reasons.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { Table } from "~/ui/table.tsx";

const MOST_SHOWN = 4;

export function CheckResult({ plan, check }: { plan: PlanView; check: EditCheck }): ReactNode {
  const { faults, shortages } = check;
  const unshown = Math.max(0, faults.length - MOST_SHOWN) + Math.max(0, shortages.length - MOST_SHOWN);
  return (
    <>
      <Table
        label="Before and after your edits"
        rows={MAIN_FIGURES}
        columns={[
          { heading: "Figure", cell: ({ label }) => label },
          { heading: "Before", numeric: true, cell: ({ key }) => formatNumber(plan.figures[key], 1) },
          {
            heading: "Edited",
            numeric: true,
            cell: ({ key }) => <span className="font-semibold">{formatNumber(check[key], 1)}</span>,
          },
        ]}
      />
      {faults.slice(0, MOST_SHOWN).map((fault) => (
        <Fault key={fault} message={`${fault}.`} />
      ))}
      {shortages.slice(0, MOST_SHOWN).map((shortage) => (
        <Notice key={shortage.hospital} tone="warn">
          {describeShortfall(plan, shortage)}
        </Notice>
      ))}
      {unshown > 0 && <p className="text-muted">And {unshown} more.</p>}
      {faults.length + shortages.length === 0 && (
        <Notice tone="good">It keeps every rule and has a bed for every patient planned for.</Notice>
      )}
    </>
  );
}
