"use client";

import * as Plot from "@observablehq/plot";
import { addDays, formatDates, type IsoDate } from "@surgeplan/domain";
import type { PlannedHospital, PlanSketch, UnitOutline } from "@surgeplan/services/plans";
import { type ReactNode, useState } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import type { LegendItem } from "~/charts/legend.tsx";
import { unpack } from "~/charts/packed.ts";
import { Panel } from "~/charts/panels.tsx";
import { COLOURS, dateScale, levelColour, levelName, onAxis, rowAxis } from "~/charts/scales.ts";
import { CheckField, SelectField } from "~/ui/fields.tsx";
import type { Column } from "~/ui/table.tsx";
import type { Sketch } from "./sketch.ts";

const ROW_HEIGHT = 20;
const NARROW = 420;
const MOST_AT_ONCE = 8;
const STATES = { setup: "Being prepared", usable: "Open", teardown: "Being stood down" };

interface Spell {
  hospital: PlannedHospital;
  unit: UnitOutline;
  state: keyof typeof STATES;
  first: IsoDate;
  last: IsoDate;
}

const COLUMNS: Column<Spell>[] = [
  { heading: "Hospital", cell: ({ hospital }) => hospital.name },
  { heading: "Unit", cell: ({ unit }) => unit.id },
  { heading: "Level", cell: ({ unit }) => levelName(unit.level) },
  { heading: "State", cell: ({ state }) => STATES[state] },
  { heading: "Dates", cell: ({ first, last }) => formatDates(first, last) },
  { heading: "Beds", numeric: true, cell: ({ unit }) => unit.beds },
];

function spellsOf(hospital: PlannedHospital, units: UnitOutline[], start: IsoDate): Spell[] {
  return units.flatMap((unit) =>
    unit.spells.map(({ state, first, last }) => ({
      hospital,
      unit,
      state,
      first: addDays(start, first),
      last: addDays(start, last),
    })),
  );
}

/** Surge units that are used, and baseline units that are not simply open throughout. */
function isNews({ level, spells }: UnitOutline, days: number): boolean {
  if (level > 0) return spells.length > 0;
  return !spells.some(({ state, first, last }) => state === "usable" && first === 0 && last === days - 1);
}

/** Where a label may be cut short, the level goes first, so that colour never has to say it alone. */
function labelOf({ id, beds, level }: UnitOutline, width: number): string {
  if (width < NARROW) return level ? `L${level} · ${id}` : id;
  return `${id} · ${beds} beds${level ? ` · L${level}` : ""}`;
}

function drawUnits(units: UnitOutline[], spells: Spell[], { figures }: PlanSketch, width: number): Plot.PlotOptions {
  const { marginLeft, y, axis } = rowAxis(
    units.map((unit) => ({ key: unit.id, label: labelOf(unit, width) })),
    width,
  );
  const bar = {
    y: ({ unit }: Spell) => unit.id,
    x1: ({ first }: Spell) => onAxis(first, -0.5),
    x2: ({ last }: Spell) => onAxis(last, 0.5),
    rx: 2,
  };
  const title = ({ unit, state, first, last }: Spell): string =>
    `${unit.id}, ${levelName(unit.level).toLowerCase()}\n${STATES[state]}: ${formatDates(first, last)}`;
  return {
    marginLeft,
    marginTop: 2,
    marginBottom: 22,
    marginRight: 8,
    x: { ...dateScale(figures.start, figures.days, width - marginLeft), grid: true },
    y,
    color: { type: "identity" },
    marks: [
      axis,
      Plot.barX(
        spells.filter(({ state }) => state !== "usable"),
        { ...bar, fill: COLOURS.sunken, stroke: COLOURS.edge, strokeDasharray: "2 2", inset: 0.5 },
      ),
      Plot.barX(
        spells.filter(({ state }) => state === "usable"),
        { ...bar, fill: ({ unit }: Spell) => levelColour(unit.level) },
      ),
      Plot.tip(spells, Plot.pointer({ y: bar.y, x1: bar.x1, x2: bar.x2, title, maxRadius: 200 })),
    ],
  };
}

function levelLegend(levels: number[]): LegendItem[] {
  return [...new Set(levels)]
    .sort((a, b) => a - b)
    .map((level) => ({ label: levelName(level), colour: levelColour(level), shape: "area" }));
}

export function UnitTimeline({ sketch }: { sketch: Sketch }): ReactNode {
  const plan = unpack(sketch);
  const [all, setAll] = useState(false);
  const [only, setOnly] = useState(plan.hospitals.length > MOST_AT_ONCE ? plan.hospitals[0]?.id : "");
  const hospitals = plan.hospitals
    .filter(({ id }) => !only || id === only)
    .map((hospital) => {
      const units = hospital.units.filter((unit) => all || isNews(unit, plan.figures.days));
      return { hospital, units, spells: spellsOf(hospital, units, plan.figures.start) };
    })
    .filter(({ units }) => units.length > 0);
  const rows = hospitals.flatMap(({ spells }) => spells);
  return (
    <ChartCard
      title="Which units open when"
      description={
        rows.length || all
          ? "Each row is a unit. L1 and above are surge levels."
          : "Baseline units stay open throughout, and no surge unit is needed."
      }
      controls={
        <div className="flex flex-wrap items-end gap-x-6 gap-y-3">
          <SelectField
            label="Hospital"
            className="max-w-sm"
            value={only}
            options={[
              { value: "", label: "All hospitals" },
              ...plan.hospitals.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            onChange={({ target }) => setOnly(target.value)}
          />
          <CheckField
            label="Show baseline and unused units too"
            className="pb-2"
            checked={all}
            onChange={() => setAll(!all)}
          />
        </div>
      }
      legend={[
        ...levelLegend(rows.map(({ unit }) => unit.level)),
        { label: "Being prepared or stood down", colour: COLOURS.edge, shape: "outline" },
      ]}
      table={{ columns: COLUMNS, rows }}
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(30rem,100%),1fr))] items-start gap-x-8 gap-y-5">
        {hospitals.map(({ hospital, units, spells }) => (
          <Panel key={hospital.id} title={hospital.name}>
            <Chart
              label={`${hospital.name}: when each unit is open`}
              height={units.length * ROW_HEIGHT + 28}
              draw={(width) => drawUnits(units, spells, plan, width)}
            />
          </Panel>
        ))}
      </div>
    </ChartCard>
  );
}
