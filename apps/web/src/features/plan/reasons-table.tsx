// A client component, so that a page carries each row's words a second time, and not its markup too.
"use client";

import type { ReactNode } from "react";
import { type Column, Table } from "~/ui/table.tsx";

interface Row {
  action: string;
  dates: string;
  without: string;
}

const COLUMNS: Column<Row>[] = [
  { heading: "Action", cell: ({ action }) => <span className="block min-w-40 font-medium">{action}</span> },
  { heading: "Dates", cell: ({ dates }) => <span className="whitespace-nowrap">{dates}</span> },
  { heading: "Without it", cell: ({ without }) => <span className="block min-w-56">{without}</span> },
];

export function ReasonsTable({ label, rows }: { label: string; rows: Row[] }): ReactNode {
  return <Table label={label} stacked boxed={rows.length > 12} noun="action" rows={rows} columns={COLUMNS} />;
}
