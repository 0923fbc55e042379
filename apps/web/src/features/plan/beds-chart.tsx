"use client";

import * as Plot from "@observablehq/plot";
import { formatDate, formatNumber } from "@surgeplan/domain";
import type { PlanSketch } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import type { LegendItem } from "~/charts/legend.tsx";
import { unpack } from "~/charts/packed.ts";
import { Panel, Panels } from "~/charts/panels.tsx";
import { COLOURS, COUNT_SCALE, dateScale, levelColour, onAxis, PANEL_HEIGHT, PANEL_MARGINS } from "~/charts/scales.ts";
import type { Column } from "~/ui/table.tsx";
import { daysOf, type HospitalDay } from "./hospital-days.ts";
import type { Sketch } from "./sketch.ts";

const COLUMNS: Column<HospitalDay>[] = [
  { heading: "Hospital", cell: ({ hospital }) => hospital.name },
  { heading: "Date", cell: ({ date }) => formatDate(date) },
  { heading: "Census without transfers", numeric: true, cell: ({ censusBefore }) => formatNumber(censusBefore, 1) },
  { heading: "Census", numeric: true, cell: ({ census }) => formatNumber(census, 1) },
  { heading: "Allowed for", numeric: true, cell: ({ plannedCensus }) => formatNumber(plannedCensus, 1) },
  { heading: "Open beds", numeric: true, cell: ({ usableBeds }) => usableBeds },
  { heading: "Beds missing", numeric: true, cell: ({ shortage }) => formatNumber(shortage, 1) },
];

function drawBeds(days: HospitalDay[], { figures }: PlanSketch, width: number): Plot.PlotOptions {
  const x = ({ date }: HospitalDay): Date => onAxis(date);
  const tip = ({ date, census, usableBeds, shortage }: HospitalDay): string =>
    `${formatDate(date)}\nCensus ${formatNumber(census, 1)}\nOpen beds ${usableBeds}${shortage ? `\nBeds missing ${formatNumber(shortage, 1)}` : ""}`;
  return {
    ...PANEL_MARGINS,
    x: dateScale(figures.start, figures.days, width),
    y: COUNT_SCALE,
    marks: [
      Plot.rectY(days, {
        x1: ({ date }) => onAxis(date, -0.5),
        x2: ({ date }) => onAxis(date, 0.5),
        y: "usableBeds",
        fill: levelColour(0),
        shapeRendering: "crispEdges",
      }),
      Plot.lineY(days, { x, y: "plannedCensus", stroke: COLOURS.warn }),
      Plot.lineY(days, { x, y: "censusBefore", stroke: COLOURS.muted, strokeDasharray: "4 3", strokeWidth: 1.25 }),
      Plot.lineY(days, { x, y: "census", stroke: COLOURS.ink, strokeWidth: 2 }),
      Plot.dot(
        days.filter(({ shortage }) => shortage > 0),
        { x, y: "plannedCensus", fill: COLOURS.danger, r: 3.5 },
      ),
      Plot.tip(days, Plot.pointerX({ x, y: "census", title: tip })),
    ],
  };
}

export function BedsChart({ sketch }: { sketch: Sketch }): ReactNode {
  const plan = unpack(sketch);
  const hospitals = plan.hospitals
    .toSorted((a, b) => Math.max(...b.shortage) - Math.max(...a.shortage))
    .map((hospital) => ({ hospital, days: daysOf(hospital, plan.figures) }));
  const rows = hospitals.flatMap(({ days }) => days);
  const legend: (LegendItem | false)[] = [
    { label: "Open beds", colour: levelColour(0), shape: "area" },
    { label: "Census", colour: COLOURS.ink, shape: "line" },
    plan.figures.transfers > 0 && { label: "Census without transfers", colour: COLOURS.muted, shape: "dashes" },
    rows.some((day) => day.plannedCensus > day.census) && {
      label: "Highest census allowed for",
      colour: COLOURS.warn,
      shape: "line",
    },
    plan.figures.shortagePatientDays > 0 && { label: "Beds missing", colour: COLOURS.danger, shape: "dot" },
  ];
  return (
    <ChartCard
      title="Census against open beds"
      description={`Beds come in whole units, so they rise and fall in steps.${plan.figures.shortagePatientDays > 0 ? " Hospitals that are short come first." : ""}`}
      legend={legend.filter((item) => item !== false)}
      table={{ columns: COLUMNS, rows }}
    >
      <Panels>
        {hospitals.map(({ hospital, days }) => (
          <Panel key={hospital.id} title={hospital.name} note={`${hospital.baselineBeds} baseline beds`}>
            <Chart
              label={`${hospital.name}: census against open beds`}
              height={PANEL_HEIGHT}
              draw={(width) => drawBeds(days, plan, width)}
            />
          </Panel>
        ))}
      </Panels>
    </ChartCard>
  );
}
