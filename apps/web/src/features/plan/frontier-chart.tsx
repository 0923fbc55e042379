"use client";

import * as Plot from "@observablehq/plot";
import { formatCount, formatNumber } from "@surgeplan/domain";
import { FIGURE_NAMES } from "@surgeplan/planning/schemas";
import type { FrontierView, PlanSketch } from "@surgeplan/services/plans";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { Panel } from "~/charts/panels.tsx";
import { COLOURS, COUNT_SCALE } from "~/charts/scales.ts";
import { ButtonLink } from "~/ui/button.tsx";
import type { Column } from "~/ui/table.tsx";

type Point = FrontierView["points"][number];

const MEASURES = { surgeBedDays: "Surge bed-days", shortagePatientDays: FIGURE_NAMES.shortagePatientDays };
const PIXELS_PER_LABEL = 64;

const COLUMNS: Column<Point>[] = [
  { heading: "Transfers allowed", cell: ({ maxTransfers }) => maxTransfers },
  { heading: "Transfers made", numeric: true, cell: ({ transfers }) => transfers },
  { heading: MEASURES.surgeBedDays, numeric: true, cell: ({ surgeBedDays }) => formatNumber(surgeBedDays) },
  {
    heading: MEASURES.shortagePatientDays,
    numeric: true,
    cell: ({ shortagePatientDays }) => formatNumber(shortagePatientDays, 1),
  },
];

interface Props {
  points: Point[];
  chosen: number | undefined;
  /** The figures of the plan that the curve was worked out for. */
  own: PlanSketch["figures"];
}

function addressOf({ maxTransfers }: Point): string {
  return `?transfers=${maxTransfers}`;
}

function clickable(points: Point[], open: (point: Point) => void): Plot.RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const dots = next?.(index, scales, values, dimensions, context) ?? null;
    for (const [i, dot] of [...(dots?.children ?? [])].entries()) {
      const point = points[index[i] ?? 0];
      dot.setAttribute("cursor", "pointer");
      dot.addEventListener("click", () => point && open(point));
    }
    return dots;
  };
}

function drawCurve(
  { points, chosen, own }: Props,
  measure: keyof typeof MEASURES,
  open: (point: Point) => void,
  width: number,
): Plot.PlotOptions {
  const at = { x: "maxTransfers", y: measure };
  const crowded = width / points.length < PIXELS_PER_LABEL;
  // A label goes on the side away from this plan's own mark.
  const beneath = (point: Point): boolean => own[measure] > point[measure];
  const labelled = points.filter((_, index) => !crowded || index % 2 === 1);
  const label = { ...at, text: (point: Point) => formatNumber(point[measure], 1), fill: COLOURS.ink, fontWeight: 500 };
  return {
    marginLeft: 56,
    marginBottom: 40,
    x: {
      label: "Transfers allowed",
      labelArrow: "none",
      labelAnchor: "center",
      ticks: points.map(({ maxTransfers }) => maxTransfers),
      tickFormat: "d",
      inset: 24,
    },
    y: { ...COUNT_SCALE, insetTop: 20, insetBottom: 26 },
    marks: [
      Plot.line(points, { ...at, stroke: COLOURS.accent, strokeWidth: 2 }),
      Plot.dot([own], { x: "transfers", y: measure, r: 11, symbol: "square", stroke: COLOURS.warn, strokeWidth: 2 }),
      Plot.dot(
        points.filter(({ maxTransfers }) => maxTransfers === chosen),
        { ...at, r: 10, stroke: COLOURS.ink, strokeWidth: 2 },
      ),
      Plot.text(labelled.filter(beneath), { ...label, dy: 20 }),
      Plot.text(
        labelled.filter((point) => !beneath(point)),
        { ...label, dy: -20 },
      ),
      Plot.dot(points, { ...at, r: 7, fill: COLOURS.accent, render: clickable(points, open) }),
    ],
  };
}

export function FrontierChart(props: Props): ReactNode {
  const { points, chosen } = props;
  const router = useRouter();
  const open = (point: Point): void => router.push(addressOf(point), { scroll: false });
  const short = points.some(({ shortagePatientDays }) => shortagePatientDays > 0);
  const curve = (measure: keyof typeof MEASURES): ReactNode => (
    <Panel title={MEASURES[measure]}>
      <Chart
        label={`${MEASURES[measure]} for each limit on transfers`}
        height={280}
        draw={(width) => drawCurve(props, measure, open, width)}
      />
    </Panel>
  );
  return (
    <ChartCard
      title="Transfers against surge beds"
      description={`Each point is a full plan with the fewest surge bed-days found, so a plan that aims at low cost may lie above them. Choose one to open it.${short ? " While beds are missing, transfers go first to mending that." : ""}`}
      legend={[
        { label: "A plan for each limit", colour: COLOURS.accent, shape: "dot" },
        { label: "This scenario's plan", colour: COLOURS.warn, shape: "square" },
      ]}
      table={{ columns: COLUMNS, rows: points }}
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(26rem,100%),1fr))] gap-6">
        {curve("surgeBedDays")}
        {short && curve("shortagePatientDays")}
      </div>
      <nav aria-label="Plans on the curve" className="flex flex-wrap gap-2">
        {points.map((point) => (
          <ButtonLink
            key={point.maxTransfers}
            href={addressOf(point)}
            scroll={false}
            variant={point.maxTransfers === chosen ? "primary" : "secondary"}
            aria-current={point.maxTransfers === chosen}
          >
            {formatCount(point.maxTransfers, "transfer")}
          </ButtonLink>
        ))}
      </nav>
    </ChartCard>
  );
}
