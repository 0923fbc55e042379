"use client";

import * as Plot from "@observablehq/plot";
import { addDays, daysBetween, formatDate, formatNumber, formatPercent, type IsoDate } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { Chart } from "./chart.tsx";
import { ChartCard } from "./chart-card.tsx";
import { Panel, Panels } from "./panels.tsx";
import { COLOURS, COUNT_SCALE, dateScale, onAxis, PANEL_HEIGHT, PANEL_MARGINS } from "./scales.ts";

/** Each differs in its dashes as well as its colour. */
const LOOKS: { colour: string; dashes?: string }[] = [
  { colour: COLOURS.ink },
  { colour: COLOURS.accent, dashes: "6 3" },
  { colour: COLOURS.warn, dashes: "2 3" },
  { colour: COLOURS.danger, dashes: "10 3 2 3" },
  { colour: COLOURS.edge, dashes: "1 5" },
];

export interface LinesPanel {
  id: string;
  title: string;
  note?: string;
  /** One for each series, with a value a day. */
  lines: { start: IsoDate; values: readonly (number | null)[] }[];
}

interface Props {
  title: string;
  description: string;
  series: { label: string; stepped?: boolean }[];
  panels: LinesPanel[];
  /** Values are shares, drawn on one scale against a line at 100%. */
  percent?: boolean;
}

interface Day {
  panel: string;
  date: IsoDate;
  values: (number | undefined)[];
}

function daysOf({ title, lines }: LinesPanel): Day[] {
  const [first = ""] = lines.map(({ start }) => start).sort();
  const length = Math.max(...lines.map(({ start, values }) => daysBetween(first, start) + values.length));
  const offsets = lines.map(({ start }) => daysBetween(first, start));
  return Array.from({ length }, (_, day) => ({
    panel: title,
    date: addDays(first, day),
    values: lines.map(({ values }, index) => values[day - (offsets[index] ?? 0)] ?? undefined),
  }));
}

/** A few daily series, in one small chart for each hospital. */
export function LinesCard({ title, description, series, panels, percent }: Props): ReactNode {
  const format = (value: number | undefined): string =>
    value === undefined ? "" : percent ? formatPercent(value) : formatNumber(value, 1);
  const drawn = panels.map((panel) => ({ panel, days: daysOf(panel) }));
  const rows = drawn.flatMap(({ days }) => days);
  const highest = rows.reduce((most, { values }) => Math.max(most, ...values.map((value) => value ?? 0)), 1.1);
  const looks = series.map((one, index) => ({ ...one, ...(LOOKS[index] ?? { colour: COLOURS.muted }) }));

  const draw = (days: Day[], width: number): Plot.PlotOptions => {
    const x = ({ date }: Day): Date => onAxis(date);
    const tip = ({ date, values }: Day): string =>
      [
        formatDate(date),
        ...series.flatMap(({ label }, index) =>
          values[index] === undefined ? [] : `${label}: ${format(values[index])}`,
        ),
      ].join("\n");
    return {
      ...PANEL_MARGINS,
      x: dateScale(days[0]?.date ?? "", days.length, width),
      y: {
        ...COUNT_SCALE,
        ...(percent && { domain: [0, highest], tickFormat: (share: number) => formatPercent(share) }),
      },
      marks: [
        percent ? Plot.ruleY([1], { stroke: COLOURS.danger }) : null,
        looks.map(({ colour, dashes, stepped }, index) =>
          Plot.lineY(days, {
            x,
            y: ({ values }: Day) => values[index],
            stroke: colour,
            strokeDasharray: dashes,
            strokeWidth: 1.75,
            curve: stepped ? "step" : "linear",
          }),
        ),
        // A line cannot show a day that has no neighbour, such as the first report under a plan.
        looks.map(({ colour }, index) =>
          Plot.dot(
            days.filter((_, at) => (days[at - 1]?.values[index] ?? days[at + 1]?.values[index]) === undefined),
            { x, y: ({ values }: Day) => values[index], fill: colour, r: 3 },
          ),
        ),
        Plot.tip(
          days,
          Plot.pointerX({ x, y: ({ values }: Day) => values.find((value) => value !== undefined), title: tip }),
        ),
      ],
    };
  };
  const columns = [
    { heading: "Where", cell: ({ panel }: Day) => panel },
    { heading: "Date", cell: ({ date }: Day) => formatDate(date) },
    ...series.map(({ label }, index) => ({
      heading: label,
      numeric: true,
      cell: ({ values }: Day) => format(values[index]),
    })),
  ];
  return (
    <ChartCard
      title={title}
      description={description}
      legend={looks.map(({ label, colour, dashes }) => ({ label, colour, shape: "line", dashes }))}
      table={{ columns, rows }}
    >
      <Panels>
        {drawn.map(({ panel, days }) => (
          <Panel key={panel.id} title={panel.title} note={panel.note}>
            <Chart label={`${panel.title}: ${title}`} height={PANEL_HEIGHT} draw={(width) => draw(days, width)} />
          </Panel>
        ))}
      </Panels>
    </ChartCard>
  );
}
