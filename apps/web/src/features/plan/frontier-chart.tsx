"use client";

import * as Plot from "@observablehq/plot";
import { formatCount, formatNumber } from "@surgeplan/domain";
import type { FrontierView } from "@surgeplan/services/plans";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { COLOURS } from "~/charts/scales.ts";
import { ButtonLink } from "~/ui/button.tsx";

type Point = FrontierView["points"][number];

interface Props {
  points: Point[];
  chosen: number | undefined;
  /** The figures of the plan that the curve was worked out for. */
  own: { transfers: number; surgeBedDays: number };
}

export function FrontierChart({ points, chosen, own }: Props): ReactNode {
  const router = useRouter();
  const addressOf = ({ maxTransfers }: Point): string => `?transfers=${maxTransfers}`;
  const at = { x: "maxTransfers", y: "surgeBedDays" };
  const label = ({ surgeBedDays, shortagePatientDays }: Point): string =>
    `${formatNumber(surgeBedDays)}${shortagePatientDays > 0 ? "*" : ""}`;
  const draw = (): Plot.PlotOptions => ({
    marginLeft: 56,
    marginBottom: 40,
    marginTop: 36,
    x: {
      label: "Transfers allowed",
      labelArrow: "none",
      labelAnchor: "center",
      ticks: points.map(({ maxTransfers }) => maxTransfers),
      tickFormat: "d",
      inset: 24,
    },
    y: {
      label: "Surge bed-days",
      labelArrow: "none",
      insetTop: 24,
      grid: true,
      zero: true,
      nice: true,
      ticks: 5,
      tickSize: 0,
    },
    marks: [
      Plot.line(points, { ...at, stroke: COLOURS.accent, strokeWidth: 2 }),
      Plot.dot(
        points.filter(({ maxTransfers }) => maxTransfers === chosen),
        { ...at, r: 11, stroke: COLOURS.ink, strokeWidth: 2 },
      ),
      Plot.dot([own], {
        x: "transfers",
        y: "surgeBedDays",
        r: 9,
        symbol: "square",
        stroke: COLOURS.warn,
        strokeWidth: 2,
      }),
      Plot.text(points, { ...at, text: label, dy: -20, fill: COLOURS.ink, fontWeight: 500 }),
      Plot.dot(points, {
        ...at,
        r: 7,
        fill: COLOURS.accent,
        render(index, scales, values, dimensions, context, next) {
          const dots = next?.(index, scales, values, dimensions, context) ?? null;
          for (const [i, dot] of [...(dots?.children ?? [])].entries()) {
            const point = points[index[i] ?? 0];
            dot.setAttribute("cursor", "pointer");
            dot.addEventListener("click", () => point && router.push(addressOf(point), { scroll: false }));
          }
          return dots;
        },
      }),
    ],
  });
  const short = points.some(({ shortagePatientDays }) => shortagePatientDays > 0);
  return (
    <ChartCard
      title="Transfers against surge beds"
      description={`Each point is a full plan with the fewest surge bed-days found. Choose one to open it. The square is this plan, with ${formatNumber(own.surgeBedDays)}: one that aims at low cost may use more.${short ? " A star marks a plan that still leaves beds missing; more transfers go first to mending that." : ""}`}
      table={{
        rows: points,
        columns: [
          { heading: "Transfers allowed", cell: ({ maxTransfers }) => maxTransfers },
          { heading: "Transfers made", numeric: true, cell: ({ transfers }) => transfers },
          { heading: "Surge bed-days", numeric: true, cell: ({ surgeBedDays }) => formatNumber(surgeBedDays) },
          {
            heading: "Patient-days without a bed",
            numeric: true,
            cell: ({ shortagePatientDays }) => formatNumber(shortagePatientDays, 1),
          },
        ],
      }}
    >
      <Chart label="Surge bed-days for each limit on transfers" height={300} draw={draw} />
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
