import { formatCount, formatDate, formatDates, formatNumber, type ListedUnit, type NameOf } from "@surgeplan/domain";
import type { AddedDays, ChangedFigure, UnitChange } from "@surgeplan/services/data";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";
import { Table } from "~/ui/table.tsx";
import { UNIT_FIGURES } from "./unit-figures.ts";

export function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-1">
      <h3 className="font-medium">{title}</h3>
      {children}
    </div>
  );
}

export function AddedDaysTable({ added, nameOf }: { added: AddedDays[]; nameOf: NameOf }): ReactNode {
  if (added.length === 0) return null;
  return (
    <Part
      title={formatCount(
        added.reduce((all, { days }) => all + days, 0),
        "new hospital-day",
      )}
    >
      <Table
        label="New days"
        stacked
        boxed
        noun="hospital"
        rows={added}
        columns={[
          { heading: "Hospital", cell: ({ hospital }) => nameOf(hospital) },
          { heading: "Dates", cell: ({ first, last }) => formatDates(first, last) },
          { heading: "Days", numeric: true, cell: ({ days }) => formatNumber(days) },
        ]}
      />
    </Part>
  );
}

export function CorrectionsTable(props: { corrections: ChangedFigure[]; count: number; nameOf: NameOf }): ReactNode {
  const { corrections, count, nameOf } = props;
  if (count === 0) return null;
  const shown = count > corrections.length ? `, of which these are the newest ${corrections.length}` : "";
  const figure = (value: number | null): string => (value === null ? "missing" : formatNumber(value, 3));
  return (
    <Part title={formatCount(count, "corrected figure") + shown}>
      <Table
        label="Corrections"
        stacked
        boxed
        rows={corrections}
        columns={[
          { heading: "Hospital", cell: ({ hospital }) => nameOf(hospital) },
          { heading: "Date", cell: ({ date }) => formatDate(date) },
          { heading: "Figure", cell: ({ measure }) => (measure === "census" ? "Census" : "Admissions") },
          { heading: "Before", numeric: true, cell: ({ before }) => figure(before) },
          { heading: "After", numeric: true, cell: ({ after }) => <strong>{figure(after)}</strong> },
        ]}
      />
    </Part>
  );
}

function differences(before: ListedUnit, after: ListedUnit): string {
  return [
    ...UNIT_FIGURES.filter(({ field }) => before[field] !== after[field]).map(
      ({ field, label }) => `${label} from ${before[field]} to ${after[field]}`,
    ),
    ...(before.open === after.open ? [] : [after.open ? "Now open" : "Now shut"]),
  ].join("; ");
}

function detail({ before, after }: UnitChange): string {
  if (before && after) return differences(before, after);
  const { beds = 0, level = 0 } = after ?? before ?? {};
  return `${formatCount(beds, "bed")}, ${level ? `surge level ${level}` : "baseline"}`;
}

function effect({ before, after }: UnitChange): ReactNode {
  if (!after) return <Badge tone="danger">Removed</Badge>;
  return before ? <Badge tone="warn">Changed</Badge> : <Badge tone="good">New</Badge>;
}

export function UnitChangesTable({ units, nameOf }: { units: UnitChange[]; nameOf: NameOf }): ReactNode {
  if (units.length === 0) return null;
  const removed = units.filter(({ after }) => !after).length;
  return (
    <Part title={formatCount(units.length, "unit") + (removed ? `, ${formatNumber(removed)} of them removed` : "")}>
      <Table
        label="Changes to units"
        stacked
        boxed
        noun="unit"
        rows={units}
        columns={[
          { heading: "Hospital", cell: ({ hospital }) => nameOf(hospital) },
          { heading: "Change", cell: effect },
          { heading: "Unit", cell: ({ unit }) => unit },
          { heading: "Detail", cell: detail },
        ]}
      />
    </Part>
  );
}
