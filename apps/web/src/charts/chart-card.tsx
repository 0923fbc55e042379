"use client";

import { ChartLine, Download, Table2 } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { downloadCharts } from "./download-charts.ts";
import { Legend, type LegendItem } from "./legend.tsx";

interface Props<Row> {
  title: string;
  description?: ReactNode;
  legend?: readonly LegendItem[];
  /** The numbers behind the picture. */
  table: { columns: readonly Column<Row>[]; rows: readonly Row[] };
  controls?: ReactNode;
  children: ReactNode;
}

export function ChartCard<Row>({ title, description, legend, table, controls, children }: Props<Row>): ReactNode {
  const [asTable, setAsTable] = useState(false);
  const charts = useRef<HTMLDivElement>(null);
  const action = (
    <div className="-my-1 flex print:hidden">
      <Button variant="quiet" onClick={() => setAsTable(!asTable)}>
        {asTable ? <ChartLine /> : <Table2 />} {asTable ? "Chart" : "Table"}
      </Button>
      <Button
        variant="quiet"
        aria-label={`Download the chart: ${title}`}
        title="Download the chart"
        disabled={asTable}
        onClick={() => charts.current && downloadCharts(charts.current, title)}
      >
        <Download />
      </Button>
    </div>
  );
  return (
    <Card title={title} description={description} action={action}>
      {controls}
      {asTable ? (
        <Table label={title} boxed {...table} />
      ) : (
        <div ref={charts} className="grid grid-cols-1 gap-4">
          {legend && <Legend items={legend} />}
          {children}
        </div>
      )}
    </Card>
  );
}

/** One small chart for each hospital. */
export function Panels({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(19rem,100%),1fr))] gap-x-6 gap-y-5">{children}</div>
  );
}

export function Panel({ title, note, children }: { title: string; note?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="grid min-w-0 grid-cols-1 content-between gap-1">
      <div className="flex items-baseline justify-between gap-3">
        <h3 className="min-w-0 font-medium">{title}</h3>
        {note && <span className="shrink-0 text-muted text-xs">{note}</span>}
      </div>
      {children}
    </div>
  );
}
