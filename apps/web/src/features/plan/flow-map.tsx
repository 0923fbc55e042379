"use client";

import * as Plot from "@observablehq/plot";
import { addDays, formatCount, formatDates } from "@surgeplan/domain";
import type { PlannedHospital, PlanSketch } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { COLOURS } from "~/charts/scales.ts";
import { Card } from "~/ui/card.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { hospitalNames } from "./hospital-days.ts";
import { type Route, routesOf } from "./routes.ts";

const HEIGHT = 360;
const MOST_LABELS = 16;

interface Place {
  id: string;
  name: string;
  x: number;
  y: number;
}

function isMapped(hospitals: PlannedHospital[]): boolean {
  return hospitals.every(({ latitude, longitude }) => latitude !== null && longitude !== null);
}

/** By coordinates if every hospital has them, and otherwise round a circle. */
function placeHospitals(hospitals: PlannedHospital[]): Place[] {
  const mapped = isMapped(hospitals);
  const eastWest = Math.cos(((hospitals[0]?.latitude ?? 0) * Math.PI) / 180);
  return hospitals.map(({ id, name, latitude, longitude }, index) => {
    const angle = (2 * Math.PI * index) / hospitals.length;
    const [x, y] = mapped ? [(longitude ?? 0) * eastWest, latitude ?? 0] : [Math.sin(angle), Math.cos(angle)];
    return { id, name, x, y };
  });
}

function drawFlows(places: Place[], routes: Route[]): Plot.PlotOptions {
  const byId = new Map(places.map((place) => [place.id, place]));
  const flows = routes.map(({ from, to, patients }) => ({ from: byId.get(from), to: byId.get(to), patients }));
  const most = routes[0]?.patients ?? 1;
  const busiest = [...new Set(routes.flatMap(({ from, to }) => [from, to]))].slice(0, MOST_LABELS);
  const labelled = places.filter(({ id }) => places.length <= MOST_LABELS || busiest.includes(id));
  type Flow = (typeof flows)[number];
  return {
    projection: {
      type: "reflect-y",
      domain: { type: "MultiPoint", coordinates: places.map(({ x, y }) => [x, y]) },
      inset: 44,
    },
    marks: [
      Plot.arrow(flows, {
        x1: ({ from }: Flow) => from?.x,
        y1: ({ from }: Flow) => from?.y,
        x2: ({ to }: Flow) => to?.x,
        y2: ({ to }: Flow) => to?.y,
        bend: 16,
        inset: 13,
        headLength: 7,
        stroke: COLOURS.accent,
        strokeOpacity: 0.7,
        strokeWidth: ({ patients }: Flow) => 1 + (5 * patients) / most,
        title: ({ from, to, patients }: Flow) => `${from?.name} to ${to?.name}: ${formatCount(patients, "patient")}`,
      }),
      Plot.dot(places, { x: "x", y: "y", r: 5, fill: COLOURS.ink, title: "name" }),
      Plot.text(labelled, {
        x: "x",
        y: "y",
        text: "name",
        dy: -11,
        lineAnchor: "bottom",
        lineWidth: 9,
        fill: COLOURS.ink,
        stroke: COLOURS.surface,
        strokeWidth: 4,
        fontWeight: 500,
      }),
    ],
  };
}

export function FlowMap({ plan }: { plan: PlanSketch }): ReactNode {
  const title = "Who sends how many to whom";
  const routes = routesOf(plan.transfers);
  if (routes.length === 0) return <Card title={title} description="This plan transfers nobody." />;
  const nameOf = hospitalNames(plan);
  const dateOf = (day = 0): string => addDays(plan.figures.start, day);
  const columns: Column<Route>[] = [
    { heading: "From", cell: ({ from }) => nameOf(from) },
    { heading: "To", cell: ({ to }) => nameOf(to) },
    {
      heading: "Between",
      cell: ({ transfers }) => formatDates(dateOf(transfers[0]?.day), dateOf(transfers.at(-1)?.day)),
    },
    { heading: "Patients", numeric: true, cell: ({ patients }) => patients },
  ];
  return (
    <ChartCard
      title={title}
      description={`Patients are sent as they arrive. A thicker arrow is more patients.${isMapped(plan.hospitals) ? " North is up." : ""}`}
      table={{ columns, rows: routes }}
    >
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
        <Chart
          label="Transfers between hospitals"
          height={HEIGHT}
          draw={() => drawFlows(placeHospitals(plan.hospitals), routes)}
        />
        <Table label="Routes" boxed columns={columns} rows={routes} />
      </div>
    </ChartCard>
  );
}
