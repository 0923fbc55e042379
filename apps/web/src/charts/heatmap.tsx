"use client";

import * as Plot from "@observablehq/plot";
import { addDays, formatDate, type IsoDate } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { Chart } from "./chart.tsx";
import { ChartCard } from "./chart-card.tsx";
import { COLOURS, dateScale, levelColour, onAxis, onLevelColour, rowAxis } from "./scales.ts";

const ROW_HEIGHT = 26;
const PIXELS_PER_MARK = 20;

/** A range of values that share a colour, from `least` up to the next step. */
export interface Step {
  least: number;
  label: string;
  /** Which of the surge levels' colours it takes. */
  shade: number;
}

interface Props {
  title: string;
  description: string;
  start: IsoDate;
  rows: { key: string; label: string; values: readonly number[] }[];
  /** In rising order. Values below the first are left blank. */
  steps: Step[];
  measure: string;
  format(value: number): string;
  /** Written in a cell where there is room. */
  mark(value: number): string;
}

/** Hospitals down the side and days across. */
export function Heatmap({ title, description, start, rows, steps, measure, format, mark }: Props): ReactNode {
  const days = rows[0]?.values.length ?? 0;
  const cells = rows.flatMap(({ key, label, values }) =>
    values.map((value, day) => ({
      key,
      label,
      value,
      date: addDays(start, day),
      step: steps.findLast(({ least }) => value >= least),
    })),
  );
  type Cell = (typeof cells)[number];
  const draw = (width: number): Plot.PlotOptions => {
    const { marginLeft, y, axis } = rowAxis(rows, width);
    const roomy = (width - marginLeft) / days >= PIXELS_PER_MARK;
    return {
      marginLeft,
      marginTop: 2,
      marginBottom: 22,
      marginRight: 12,
      x: dateScale(start, days, width - marginLeft),
      y: { ...y, padding: 0.1 },
      color: { type: "identity" },
      marks: [
        axis,
        Plot.barX(cells, {
          y: "key",
          x1: ({ date }: Cell) => onAxis(date, -0.5),
          x2: ({ date }: Cell) => onAxis(date, 0.5),
          fill: ({ step }: Cell) => (step ? levelColour(step.shade) : COLOURS.sunken),
          insetRight: roomy ? 1.5 : 0.5,
          title: ({ label, date, value }: Cell) => `${label}\n${formatDate(date)}: ${format(value)}`,
          tip: true,
        }),
        Plot.text(roomy ? cells.filter(({ step }) => step) : [], {
          y: "key",
          x: ({ date }: Cell) => onAxis(date),
          text: ({ value }: Cell) => mark(value),
          fill: ({ step }: Cell) => onLevelColour(step?.shade ?? 0),
          fontSize: 10,
        }),
      ],
    };
  };
  const columns = [
    { heading: "Hospital", cell: ({ label }: Cell) => label },
    { heading: "Date", cell: ({ date }: Cell) => formatDate(date) },
    { heading: measure, numeric: true, cell: ({ value }: Cell) => format(value) },
  ];
  return (
    <ChartCard
      title={title}
      description={description}
      legend={steps.map((step) => ({ label: step.label, colour: levelColour(step.shade), shape: "area" }))}
      table={{ columns, rows: cells }}
    >
      <Chart label={`${title}, by hospital and day`} height={rows.length * ROW_HEIGHT + 28} draw={draw} />
    </ChartCard>
  );
}
