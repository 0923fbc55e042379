"use client";

import * as Plot from "@observablehq/plot";
import { formatNumber, formatPercent } from "@surgeplan/domain";
import type { TargetScores } from "@surgeplan/forecasting/schemas";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { COLOURS, COUNT_SCALE } from "~/charts/scales.ts";

const share = (value: number | null): string => (value === null ? "" : formatPercent(value));

export function AccuracyChart({
  scores,
  baseline,
}: {
  scores: TargetScores;
  baseline: TargetScores | undefined;
}): ReactNode {
  const { target, overall } = scores;
  const title = target === "census" ? "Error in patients in beds" : "Error in admissions";
  const rows = scores.byDaysAhead.map((day) => ({
    ...day,
    noChange: baseline?.byDaysAhead.find(({ daysAhead }) => daysAhead === day.daysAhead)?.mae,
  }));
  const against = baseline ? `, against ${formatNumber(baseline.overall.mae, 1)} for assuming no change` : "";
  const draw = (): Plot.PlotOptions => ({
    marginBottom: 38,
    marginTop: 12,
    x: { label: "Days ahead", labelArrow: "none", labelAnchor: "center", tickFormat: "d", interval: 1, type: "linear" },
    y: COUNT_SCALE,
    marks: [
      Plot.lineY(rows, { x: "daysAhead", y: "noChange", stroke: COLOURS.muted, strokeDasharray: "4 3" }),
      Plot.lineY(rows, { x: "daysAhead", y: "mae", stroke: COLOURS.accent, strokeWidth: 2, marker: "circle" }),
    ],
  });
  return (
    <ChartCard
      title={title}
      description={`Out by ${formatNumber(overall.mae, 1)} patients on average${against}. The nine-in-ten band held on ${share(overall.coverage90)} of days.`}
      legend={[
        { label: "This model", colour: COLOURS.accent, shape: "line" },
        { label: "Assuming no change", colour: COLOURS.muted, shape: "dashes" },
      ]}
      table={{
        rows,
        columns: [
          { heading: "Days ahead", cell: ({ daysAhead }) => daysAhead },
          { heading: "Average error (MAE)", numeric: true, cell: ({ mae }) => formatNumber(mae, 2) },
          {
            heading: "With no change",
            numeric: true,
            cell: ({ noChange }) => noChange !== undefined && formatNumber(noChange, 2),
          },
          { heading: "Squared error (MSE)", numeric: true, cell: ({ mse }) => formatNumber(mse, 2) },
          { heading: "Relative error (sMAPE)", numeric: true, cell: ({ smape }) => share(smape) },
          { heading: "Interval score (WIS)", numeric: true, cell: ({ wis }) => formatNumber(wis, 2) },
          { heading: "In the 50% band", numeric: true, cell: ({ coverage50 }) => share(coverage50) },
          { heading: "In the 90% band", numeric: true, cell: ({ coverage90 }) => share(coverage90) },
        ],
      }}
    >
      <Chart label={`${title}, by days ahead`} height={240} draw={draw} />
    </ChartCard>
  );
}
