import { formatNumber } from "@surgeplan/domain";
import type { EditCheck, PlanView } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { MAIN_FIGURES } from "~/features/plan/figure-columns.ts";
import { describeShortfall } from "~/features/plan/reasons.tsx";
import { FoldedList } from "~/ui/folded-list.tsx";
import { Notice } from "~/ui/notice.tsx";
import { Table } from "~/ui/table.tsx";

const MOST_SHOWN = 2;

export function CheckResult({ plan, check }: { plan: PlanView; check: EditCheck }): ReactNode {
  const { faults, shortages } = check;
  const shortfalls = shortages.map((one) => describeShortfall(plan, one));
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
      {faults.length > 0 && (
        <Notice tone="danger">
          <FoldedList lines={faults.map((fault) => `${fault}.`)} most={MOST_SHOWN} />
        </Notice>
      )}
      {shortfalls.length > 0 && (
        <Notice tone="warn">
          <FoldedList lines={shortfalls} most={MOST_SHOWN} />
        </Notice>
      )}
      {faults.length + shortages.length === 0 && (
        <Notice tone="good">It keeps every rule and its beds cover the demand that it plans for.</Notice>
      )}
    </>
  );
}
