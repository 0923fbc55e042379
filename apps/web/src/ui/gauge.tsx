import { formatPercent } from "@surgeplan/domain";
import clsx from "clsx";
import type { ReactNode } from "react";

const NEARLY_FULL = 0.9;

/** A share of the beds in use. The figure must be given beside it. */
export function Gauge({ full = 0 }: { full: number | undefined }): ReactNode {
  return (
    <div className="h-1.5 grow overflow-hidden rounded-full bg-sunken">
      <div
        className={clsx("h-full", full >= 1 ? "bg-danger" : full >= NEARLY_FULL ? "bg-level-2" : "bg-accent")}
        style={{ width: formatPercent(Math.min(1, full)) }}
      />
    </div>
  );
}

export function Share({ full, className }: { full: number | undefined; className: string }): ReactNode {
  return (
    <span className={clsx("font-semibold tabular-nums tracking-tight", (full ?? 0) >= 1 && "text-danger", className)}>
      {full === undefined ? "–" : formatPercent(full)}
      {full !== undefined && <span className="font-medium text-sm tracking-normal"> full</span>}
    </span>
  );
}
