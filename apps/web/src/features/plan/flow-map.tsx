"use client";

import { hospitalNames } from "@surgeplan/domain";
import type { PlanSketch } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { Card } from "~/ui/card.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { columnsHeight, drawColumns, drawMap, isMapped, MAP_HEIGHT } from "./draw-flows.ts";
import { datesOfDays } from "./plan-dates.ts";
import { type Route, routesOf } from "./routes.ts";

export function FlowMap({ plan }: { plan: PlanSketch }): ReactNode {
  const title = "Who sends how many to whom";
  const routes = routesOf(plan.transfers);
  if (routes.length === 0) return <Card title={title} description="This plan transfers nobody." />;
  const nameOf = hospitalNames(plan.hospitals);
  const mapped = isMapped(plan.hospitals);
  const columns: Column<Route>[] = [
    { heading: "From", cell: ({ from }) => nameOf(from) },
    { heading: "To", cell: ({ to }) => nameOf(to) },
    { heading: "Dates", cell: ({ transfers }) => datesOfDays(plan, transfers[0]?.day, transfers.at(-1)?.day) },
    { heading: "Patients", numeric: true, cell: ({ patients }) => patients },
  ];
  return (
    <ChartCard
      title={title}
      description={`Patients are sent as they arrive. A thicker line is more patients.${mapped ? " North is up." : ""}`}
      table={{ columns, rows: routes }}
    >
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
        <Chart
          label="Transfers between hospitals"
          height={mapped ? MAP_HEIGHT : columnsHeight(routes)}
          draw={(width) => (mapped ? drawMap(routes, plan.hospitals, width) : drawColumns(routes, nameOf, width))}
        />
        <Table label="Routes" boxed noun="route" columns={columns} rows={routes} />
      </div>
    </ChartCard>
  );
}
