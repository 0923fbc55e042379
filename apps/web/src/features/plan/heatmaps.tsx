"use client";

import { formatCount, formatPercent } from "@surgeplan/domain";
import type { PlannedHospital, PlanView } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Heatmap } from "~/charts/heatmap.tsx";
import { unpack } from "~/charts/packed.ts";
import { levelName } from "~/charts/scales.ts";
import type { Sketch } from "./sketch.ts";

function highestLevels({ units }: PlannedHospital, days: number): number[] {
  const levels = new Array<number>(days).fill(0);
  for (const { level, spells } of units.toSorted((a, b) => a.level - b.level)) {
    for (const { state, first, last } of spells) if (state === "usable") levels.fill(level, first, last + 1);
  }
  return levels;
}

export function SurgeLevels({ sketch }: { sketch: Sketch }): ReactNode {
  const { hospitals, figures } = unpack(sketch);
  const rows = hospitals.map((hospital) => ({
    key: hospital.id,
    label: hospital.name,
    values: highestLevels(hospital, figures.days),
  }));
  const levels = [...new Set(rows.flatMap(({ values }) => values))].sort((a, b) => a - b);
  return (
    <Heatmap
      title="Surge level"
      description="The highest level of any unit that is open."
      start={figures.start}
      rows={rows}
      steps={levels.map((level) => ({ least: level, label: levelName(level), shade: level }))}
      measure="Level"
      format={levelName}
      mark={(level) => (level ? String(level) : "")}
    />
  );
}

export function TransfersByDay({ sketch }: { sketch: Sketch }): ReactNode {
  const { hospitals, figures, transfers } = unpack(sketch);
  const rows = hospitals.map(({ id, name }) => {
    const values = new Array<number>(figures.days).fill(0);
    for (const { day, from, patients } of transfers) if (from === id) values[day] = (values[day] ?? 0) + patients;
    return { key: id, label: name, values };
  });
  return (
    <Heatmap
      title="Patients sent each day"
      description="By the hospital that sends them."
      start={figures.start}
      rows={rows.filter(({ values }) => values.some(Boolean))}
      steps={[
        { least: 1, label: "1", shade: 1 },
        { least: 2, label: "2 or 3", shade: 2 },
        { least: 4, label: "4 or more", shade: 3 },
      ]}
      measure="Sent"
      format={(patients) => formatCount(patients, "patient")}
      mark={String}
    />
  );
}

export function RiskMap({ sketch, risk }: { sketch: Sketch; risk: PlanView["risk"] }): ReactNode {
  const { hospitals, figures } = unpack(sketch);
  return (
    <Heatmap
      title="Chance of more patients than beds"
      description={`From ${formatCount(risk.runs, "simulated future")}, with random stays${risk.arrivals === "forecast" ? " and arrivals drawn from the forecast" : ""}. The plan is followed unchanged in each.`}
      start={figures.start}
      rows={hospitals.map(({ id, name }, h) => ({
        key: id,
        label: name,
        values: risk.hospitals[h]?.overflowChance ?? [],
      }))}
      steps={[
        { least: 0.01, label: "1 to 5%", shade: 1 },
        { least: 0.05, label: "5 to 20%", shade: 2 },
        { least: 0.2, label: "20 to 50%", shade: 3 },
        { least: 0.5, label: "50% or more", shade: 4 },
      ]}
      measure="Chance"
      format={(chance) => formatPercent(chance, 1)}
      mark={(chance) => String(Math.floor(chance * 100))}
    />
  );
}
