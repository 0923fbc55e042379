"use client";

import * as Plot from "@observablehq/plot";
import {
  type DailyCount,
  datesFrom,
  daysBetween,
  formatCount,
  formatDate,
  formatDates,
  formatNumber,
  hospitalNames,
  type IsoDate,
} from "@surgeplan/domain";
import type { QualityWarning } from "@surgeplan/formats";
import type { KnownHospital } from "@surgeplan/services/data";
import { memo, type ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import type { LegendItem } from "~/charts/legend.tsx";
import { type Packable, unpack } from "~/charts/packed.ts";
import { Panel, Panels } from "~/charts/panels.tsx";
import { COLOURS, COUNT_SCALE, dateScale, onAxis } from "~/charts/scales.ts";
import type { Column } from "~/ui/table.tsx";

type Day = Omit<DailyCount, "hospital">;

interface Props {
  title: string;
  note?: string;
  controls?: ReactNode;
  counts: Packable<DailyCount[]>;
  warnings: QualityWarning[];
  hospitals: Pick<KnownHospital, "code" | "name">[];
  /** The first day of a file that follows stored days. */
  fileFrom?: IsoDate;
}

const LEAST_TOP = 4;
const DOUBT = "var(--color-level-1)";

function figure(value: number | null): string {
  return value === null ? "missing" : formatNumber(value, 1);
}

function drawCounts(days: Day[], doubts: QualityWarning[], fileFrom: IsoDate[], width: number): Plot.PlotOptions {
  const x = ({ date }: Day): Date => onAxis(date);
  const tip = ({ date, admissions, census }: Day): string =>
    [
      `${formatDate(date)}\nCensus ${figure(census)}\nAdmissions ${figure(admissions)}`,
      ...doubts.filter(({ from, to }) => from <= date && date <= to).map(({ cause }) => `Worth a look: ${cause}`),
    ].join("\n");
  // A line cannot show a day that has no neighbour.
  const alone = days.filter((_, at) => (days[at - 1]?.census ?? days[at + 1]?.census ?? null) === null);
  return {
    marginLeft: 40,
    marginTop: 10,
    marginBottom: 22,
    marginRight: 8,
    x: dateScale(days[0]?.date ?? "", days.length, width),
    y: COUNT_SCALE,
    marks: [
      // Keeps the scale open when every figure is 0.
      Plot.ruleY([LEAST_TOP], { stroke: "none" }),
      Plot.rectX(doubts, {
        x1: ({ from }) => onAxis(from, -0.5),
        x2: ({ to }) => onAxis(to, 0.5),
        fill: DOUBT,
        fillOpacity: 0.55,
        inset: -0.5,
        clip: true,
      }),
      Plot.rectY(days, {
        x1: ({ date }) => onAxis(date, -0.45),
        x2: ({ date }) => onAxis(date, 0.45),
        y: "admissions",
        fill: COLOURS.accent,
      }),
      Plot.ruleX(fileFrom, { x: (date) => onAxis(date, -0.5), stroke: COLOURS.muted, strokeDasharray: "4 3" }),
      Plot.lineY(days, { x, y: "census", stroke: COLOURS.ink, strokeWidth: 1.75 }),
      Plot.dot(alone, { x, y: "census", fill: COLOURS.ink, r: 2 }),
      Plot.tip(days, Plot.pointerX({ x, y: ({ census, admissions }) => census ?? admissions ?? 0, title: tip })),
    ],
  };
}

/** Memoised, because a review is edited right beside dozens of these. */
export const CountsChart = memo(function CountsChart(props: Props): ReactNode {
  const { title, note, controls, warnings, hospitals, fileFrom } = props;
  const counts = unpack(props.counts);
  const nameOf = hospitalNames(hospitals);
  const [first, ...later] = [...new Set(counts.map(({ date }) => date))].sort();
  if (!first) return null;
  const last = later.at(-1) ?? first;
  const dates = datesFrom(first, daysBetween(first, last) + 1);
  const rule = fileFrom && fileFrom > first ? [fileFrom] : [];
  const panels = [...Map.groupBy(counts, ({ hospital }) => hospital)].map(([code, own]) => {
    const byDate = new Map(own.map((count) => [count.date, count]));
    return {
      code,
      days: dates.map((date): Day => byDate.get(date) ?? { date, admissions: null, census: null }),
      doubts: warnings.filter(({ hospital, to }) => hospital === code && to >= first),
    };
  });
  const legend: (LegendItem | false)[] = [
    { label: "Census", colour: COLOURS.ink, shape: "line" },
    { label: "Admissions", colour: COLOURS.accent, shape: "area" },
    panels.some(({ doubts }) => doubts.length > 0) && { label: "Worth a look", colour: DOUBT, shape: "area" },
    rule.length > 0 && { label: "The file starts", colour: COLOURS.muted, shape: "dashes" },
  ];
  const columns: Column<DailyCount>[] = [
    { heading: "Hospital", cell: ({ hospital }) => nameOf(hospital) },
    { heading: "Date", cell: ({ date }) => formatDate(date) },
    { heading: "Admissions", numeric: true, cell: ({ admissions }) => figure(admissions) },
    { heading: "Census", numeric: true, cell: ({ census }) => figure(census) },
  ];
  return (
    <ChartCard
      title={title}
      description={`${formatDates(first, last)}. ${note ?? "A break in a line is a day that was not reported."}`}
      controls={controls}
      legend={legend.filter((item) => item !== false)}
      table={{ columns, rows: counts }}
    >
      <Panels>
        {panels
          .sort(
            (a, b) =>
              Number(b.doubts.length > 0) - Number(a.doubts.length > 0) ||
              nameOf(a.code).localeCompare(nameOf(b.code), "en"),
          )
          .map(({ code, days, doubts }) => (
            <Panel key={code} title={nameOf(code)} note={doubts.length > 0 && formatCount(doubts.length, "warning")}>
              <Chart
                label={`${nameOf(code)}: admissions and census`}
                height={150}
                draw={(width) => drawCounts(days, doubts, rule, width)}
              />
            </Panel>
          ))}
      </Panels>
    </ChartCard>
  );
});
