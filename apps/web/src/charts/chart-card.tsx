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
  /** There is no chart to download just now. */
  undrawn?: boolean;
  children: ReactNode;
}

export function ChartCard<Row>({
  title,
  description,
  legend,
  table,
  controls,
  undrawn,
  children,
}: Props<Row>): ReactNode {
  const [asTable, setAsTable] = useState(false);
  const charts = useRef<HTMLDivElement>(null);
  const tools = (
    <>
      <Button variant="quiet" onClick={() => setAsTable(!asTable)}>
        {asTable ? <ChartLine /> : <Table2 />} <span className="max-sm:sr-only">{asTable ? "Chart" : "Table"}</span>
      </Button>
      <Button
        variant="quiet"
        aria-label={`Download the chart: ${title}`}
        title="Download the chart"
        disabled={asTable || undrawn}
        onClick={() => charts.current && downloadCharts(charts.current, title)}
      >
        <Download />
      </Button>
    </>
  );
  return (
    <Card title={title} description={description} tools={tools}>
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
