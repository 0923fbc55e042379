"use client";

import * as Plot from "@observablehq/plot";
import { daysBetween, formatDate, formatNumber, type IsoDate } from "@surgeplan/domain";
import type { HospitalToday } from "@surgeplan/services/today";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { COLOURS, COUNT_SCALE, dateScale, onAxis, PANEL_MARGINS, todayMark } from "~/charts/scales.ts";

export function OutlookChart({ hospital, today }: { hospital: HospitalToday; today: IsoDate }): ReactNode {
  const { name, reported, ahead } = hospital;
  const dates = [...reported, ...ahead].map(({ date }) => date).sort();
  const [first] = dates;
  if (!first) return null;
  const days = daysBetween(first, dates.at(-1) ?? first) + 1;
  const x = ({ date }: { date: IsoDate }): Date => onAxis(date);
  const tips = [
    ...reported.flatMap(({ date, census }) =>
      census === null ? [] : { date, y: census, text: `Census ${formatNumber(census)}` },
    ),
    ...ahead.map(({ date, lowest, middle, highest, beds }) => ({
      date,
      y: middle,
      text: `Forecast ${formatNumber(middle)} (${formatNumber(lowest)} to ${formatNumber(highest)})\nOpen beds ${beds}`,
    })),
  ];
  // The far end of the band would squash what matters: the census against the beds.
  const top = 1.15 * Math.max(1, ...tips.map(({ y }) => y), ...ahead.flatMap(({ beds, high }) => [beds, high]));
  const draw = (width: number): Plot.PlotOptions => ({
    ...PANEL_MARGINS,
    marginTop: 20,
    x: dateScale(first, days, width),
    y: { ...COUNT_SCALE, ticks: 3, domain: [0, top] },
    marks: [
      Plot.areaY(ahead, { x, y1: "lowest", y2: "highest", fill: COLOURS.accent, fillOpacity: 0.16, clip: true }),
      Plot.lineY(ahead, { x, y: "beds", stroke: COLOURS.warn, curve: "step", strokeWidth: 2 }),
      Plot.lineY(ahead, { x, y: "middle", stroke: COLOURS.accent, strokeDasharray: "4 3", strokeWidth: 2 }),
      Plot.lineY(reported, { x, y: "census", stroke: COLOURS.ink, strokeWidth: 2 }),
      todayMark(today, first, days),
      Plot.tip(tips, Plot.pointerX({ x, y: "y", title: ({ date, text }) => `${formatDate(date)}\n${text}` })),
    ],
  });
  return <Chart label={`${name}: census and forecast against open beds`} height={128} draw={draw} />;
}
