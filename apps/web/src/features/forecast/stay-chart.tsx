"use client";

import * as Plot from "@observablehq/plot";
import { formatNumber, formatPercent } from "@surgeplan/domain";
import type { HospitalStay } from "@surgeplan/forecasting/schemas";
import type { ReactNode } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { Panel, Panels } from "~/charts/panels.tsx";
import { COLOURS, PANEL_MARGINS } from "~/charts/scales.ts";

const SOURCES: Record<HospitalStay["from"], string> = {
  history: "fitted",
  list: "from the list",
  table: "from the table",
  mean: "as typed",
  system: "borrowed from the others",
  assumed: "assumed",
};

/** A long thin tail would squash the days that matter. The table has all of it. */
const WORTH_DRAWING = 0.02;

export function StayChart({ stays }: { stays: (Omit<HospitalStay, "check"> & { name: string })[] }): ReactNode {
  const longest = Math.max(1, ...stays.map(({ stay }) => stay.findLastIndex((share) => share >= WORTH_DRAWING) + 1));
  const draw = (stay: number[]): Plot.PlotOptions => ({
    ...PANEL_MARGINS,
    x: { domain: [0, longest], label: null, ticks: 5, tickSize: 4 },
    y: { domain: [0, 1], grid: true, ticks: 2, tickSize: 0, tickFormat: (share: number) => formatPercent(share) },
    marks: [
      Plot.areaY(stay, { fill: COLOURS.accent, fillOpacity: 0.16 }),
      Plot.lineY(stay, { stroke: COLOURS.accent, strokeWidth: 2 }),
    ],
  });
  return (
    <ChartCard
      title="How long patients stay"
      description="The share still in a bed, by days since admission."
      table={{
        rows: stays.flatMap(({ name, stay }) => stay.map((share, day) => ({ name, day, share }))),
        columns: [
          { heading: "Hospital", cell: ({ name }) => name },
          { heading: "Days since admission", numeric: true, cell: ({ day }) => day },
          { heading: "Still in a bed", numeric: true, cell: ({ share }) => formatPercent(share, 1) },
        ],
      }}
    >
      <Panels>
        {stays.map(({ hospital, name, stay, meanDays, from }) => (
          <Panel key={hospital} title={name} note={`${formatNumber(meanDays, 1)} days, ${SOURCES[from]}`}>
            <Chart label={`${name}: share still in a bed`} height={120} draw={() => draw(stay.slice(0, longest + 1))} />
          </Panel>
        ))}
      </Panels>
    </ChartCard>
  );
}
