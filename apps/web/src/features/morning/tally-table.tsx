import { formatNumber } from "@surgeplan/domain";
import type { Morning } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { Table } from "~/ui/table.tsx";

type Row = NonNullable<Morning["scorecard"]>["happened"] & { label: string; loss?: number };

export const MARGIN_RULE =
  "The margin rule is what a good bed manager can do in a spreadsheet: keep beds for yesterday's census, a margin and two days of trend, and divert when full.";

export function TallyTable({ label, rows }: { label: string; rows: Row[] }): ReactNode {
  const figure = (heading: string, of: (row: Row) => number | undefined) => ({
    heading,
    numeric: true,
    cell: (row: Row) => formatNumber(of(row) ?? 0),
  });
  const columns = [
    { heading: "Under", cell: (row: Row) => row.label },
    figure("Patient-days without a bed", (row) => row.patientDaysWithoutBed),
    figure("Surge bed-days", (row) => row.surgeBedDays),
    figure("Transfers", (row) => row.transfers),
    ...(rows.every(({ loss }) => loss !== undefined) ? [figure("Cost of all three", (row) => row.loss)] : []),
  ];
  return <Table label={label} columns={columns} rows={rows} stacked />;
}
