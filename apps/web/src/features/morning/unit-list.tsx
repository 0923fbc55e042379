"use client";

import { formatCount, formatDay } from "@surgeplan/domain";
import type { HospitalMorning } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { FoldedSection } from "~/ui/section.tsx";

type Unit = HospitalMorning["units"][number];

const CORRECTIONS = {
  open: [{ kind: "standDown", label: "Mark as shut" }],
  shut: [{ kind: "open", label: "Mark as open" }],
  preparing: [
    { kind: "open", label: "Mark as open" },
    { kind: "stopPreparing", label: "Mark as shut" },
  ],
} as const;

function describeUnit({ beds, status, setupDaysLeft, refusal }: Unit): string {
  const ready = setupDaysLeft ? `being prepared, ready in ${formatCount(setupDaysLeft, "day")}` : "prepared";
  const held = refusal?.until ? `, and to stay so through ${formatDay(refusal.until)}: ${refusal.reason}` : "";
  return `${formatCount(beds, "bed")}, ${status === "preparing" ? ready : status}${held}`;
}

interface Props {
  groupId: string;
  hospital: HospitalMorning;
  mayReport: boolean;
}

export function UnitList({ groupId, hospital: { code, units }, mayReport }: Props): ReactNode {
  const open = units.filter(({ status }) => status === "open").length;
  return (
    <FoldedSection title="Units" summary={`${open} of ${units.length} are open. The advice starts from this.`}>
      <ul className="-my-3 divide-y">
        {units.map((one) => (
          <li key={one.unit} className="flex flex-wrap items-center gap-x-3 gap-y-2 py-3">
            <p className="min-w-0 flex-1 basis-40">
              <span className="block font-medium">{one.unit}</span>
              <span className="text-muted">{describeUnit(one)}</span>
            </p>
            {mayReport &&
              CORRECTIONS[one.status].map(({ kind, label }) => (
                <ActionButton
                  key={kind}
                  needs="action.record"
                  aria-label={`${label}: ${one.unit}`}
                  change={(api) =>
                    api.mornings.reportUnit.mutate({ groupId, hospital: code, unit: one.unit, kind, done: true })
                  }
                >
                  {label}
                </ActionButton>
              ))}
          </li>
        ))}
      </ul>
    </FoldedSection>
  );
}
