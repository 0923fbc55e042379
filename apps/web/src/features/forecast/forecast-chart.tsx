"use client";

import * as Plot from "@observablehq/plot";
import { daysBetween, type ForecastTarget, formatDate, formatNumber, type IsoDate } from "@surgeplan/domain";
import type { Band, HospitalOutlook } from "@surgeplan/services/forecasts";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { type Packable, unpack } from "~/charts/packed.ts";
import { Panel, Panels } from "~/charts/panels.tsx";
import { COLOURS, COUNT_SCALE, dateScale, onAxis, PANEL_MARGINS, todayMark } from "~/charts/scales.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import type { Column } from "~/ui/table.tsx";

type Day = Partial<Band> & { name: string; date: IsoDate; reported?: number | undefined };

const figure = (value: number | undefined): string => (value === undefined ? "" : formatNumber(value, 1));

const COLUMNS: Column<Day>[] = [
  { heading: "Hospital", cell: ({ name }) => name },
  { heading: "Date", cell: ({ date }) => formatDate(date) },
  { heading: "Reported", numeric: true, cell: ({ reported }) => figure(reported) },
  { heading: "Forecast", numeric: true, cell: ({ middle }) => figure(middle) },
  { heading: "As low as", numeric: true, cell: ({ lowest }) => figure(lowest) },
  { heading: "As high as", numeric: true, cell: ({ highest }) => figure(highest) },
];

function daysOf({ name, reported, forecast }: HospitalOutlook, target: ForecastTarget): Day[] {
  const days = new Map<IsoDate, Day>(
    reported.map((count) => [count.date, { name, date: count.date, reported: count[target] ?? undefined }]),
  );
  for (const band of forecast[target]) days.set(band.date, { name, ...days.get(band.date), ...band });
  return [...days.values()].sort((a, b) => a.date.localeCompare(b.date));
}

/** The beds with every level up to each one open, as far as the first that holds `highest`. */
function capacityLevels({ units }: HospitalOutlook, highest: number): { label: string; beds: number }[] {
  const levels = [...new Set(units.map(({ level }) => level))]
    .sort((a, b) => a - b)
    .map((top) => ({
      label: top === 0 ? "Base" : `L${top}`,
      beds: units.reduce((total, { level, beds }) => total + (level <= top ? beds : 0), 0),
    }));
  return levels.filter((_, index) => (levels[index - 1]?.beds ?? -1) < highest);
}

function drawForecast(
  days: Day[],
  levels: ReturnType<typeof capacityLevels>,
  today: IsoDate,
  width: number,
): Plot.PlotOptions {
  const first = days[0]?.date ?? today;
  const length = daysBetween(first, days.at(-1)?.date ?? first) + 1;
  const x = ({ date }: Day): Date => onAxis(date);
  const ahead = days.filter(({ middle }) => middle !== undefined);
  const tip = ({ date, reported, lowest, middle, highest }: Day): string =>
    [
      formatDate(date),
      reported !== undefined && `Reported ${figure(reported)}`,
      middle !== undefined &&
        `Forecast ${figure(middle)}${highest === undefined ? "" : ` (${figure(lowest)} to ${figure(highest)})`}`,
    ]
      .filter(Boolean)
      .join("\n");
  // The far end of the band would squash the levels together.
  const top =
    1.2 *
    Math.max(
      1,
      ...levels.map(({ beds }) => beds),
      ...days.map(({ reported = 0, middle = 0, high = 0 }) => Math.max(reported, middle, high)),
    );
  return {
    ...PANEL_MARGINS,
    marginTop: 20,
    marginRight: 32,
    x: dateScale(first, length, width),
    y: levels.length > 0 ? { ...COUNT_SCALE, grid: false, nice: false, domain: [0, top] } : COUNT_SCALE,
    marks: [
      Plot.areaY(ahead, { x, y1: "lowest", y2: "highest", fill: COLOURS.accent, fillOpacity: 0.16, clip: true }),
      Plot.areaY(ahead, { x, y1: "low", y2: "high", fill: COLOURS.accent, fillOpacity: 0.24 }),
      Plot.ruleY(levels, { y: "beds", stroke: COLOURS.warn }),
      Plot.text(levels, { y: "beds", text: "label", frameAnchor: "right", textAnchor: "start", dx: 4 }),
      Plot.lineY(ahead, { x, y: "middle", stroke: COLOURS.accent, strokeDasharray: "4 3", strokeWidth: 2 }),
      Plot.lineY(days, { x, y: "reported", stroke: COLOURS.ink }),
      todayMark(today, first, length),
      Plot.tip(days, Plot.pointerX({ x, y: ({ reported, middle }: Day) => reported ?? middle, title: tip })),
    ],
  };
}

export function ForecastChart({
  hospitals,
  target,
}: {
  hospitals: Packable<HospitalOutlook[]>;
  target: ForecastTarget;
}): ReactNode {
  const { today } = useWorkspace();
  const panels = unpack(hospitals)
    .map((hospital) => ({ hospital, days: daysOf(hospital, target) }))
    .filter(({ days }) => days.length > 0);
  const isCensus = target === "census";
  const levelsOf = (hospital: HospitalOutlook, days: Day[]): ReturnType<typeof capacityLevels> =>
    isCensus
      ? capacityLevels(
          hospital,
          Math.max(...days.map(({ reported = 0, middle = 0, highest = 0 }) => Math.max(reported, middle, highest))),
        )
      : [];
  return (
    <ChartCard
      title={isCensus ? "Patients in beds" : "Admissions each day"}
      description={isCensus && "Before any transfers, against the beds at baseline and at each surge level."}
      legend={[
        { label: "Reported", colour: COLOURS.ink, shape: "line" },
        { label: "Forecast", colour: COLOURS.accent, shape: "dashes" },
        { label: "Half the time", colour: COLOURS.innerBand, shape: "area" },
        { label: "Nine times in ten", colour: COLOURS.band, shape: "area" },
        ...(isCensus ? [{ label: "Beds at each level", colour: COLOURS.warn, shape: "line" as const }] : []),
      ]}
      table={{ columns: COLUMNS, rows: panels.flatMap(({ days }) => days) }}
    >
      <Panels>
        {panels.map(({ hospital, days }) => (
          <Panel key={hospital.id} title={hospital.name}>
            <Chart
              label={`${hospital.name}: ${target}, reported and forecast`}
              height={isCensus ? 200 : 150}
              draw={(width) => drawForecast(days, levelsOf(hospital, days), today, width)}
            />
          </Panel>
        ))}
      </Panels>
    </ChartCard>
  );
}
