import { formatPercent } from "@surgeplan/domain";
import type { PlanSketch } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { LinesCard, type LinesPanel } from "~/charts/lines-card.tsx";

type Load = Pick<PlanSketch["hospitals"][number], "id" | "name" | "baselineBeds" | "census" | "censusBefore">;

function wholeSystem(hospitals: Load[], days: number): Load {
  const total = (of: (hospital: Load) => number | undefined): number =>
    hospitals.reduce((sum, hospital) => sum + (of(hospital) ?? 0), 0);
  const daily = (key: "census" | "censusBefore"): number[] =>
    Array.from({ length: days }, (_, day) => total((hospital) => hospital[key][day]));
  return {
    id: "",
    name: "All hospitals together",
    baselineBeds: total(({ baselineBeds }) => baselineBeds),
    census: daily("census"),
    censusBefore: daily("censusBefore"),
  };
}

function moved({ census, censusBefore }: Load): number {
  return Math.max(...census.map((patients, day) => Math.abs(patients - (censusBefore[day] ?? 0))));
}

export function LoadChart({ plan: { hospitals, figures } }: { plan: PlanSketch }): ReactNode {
  const panel = ({ id, name, baselineBeds, census, censusBefore }: Load): LinesPanel => ({
    id,
    title: name,
    note: `Peak ${formatPercent(Math.max(...census) / baselineBeds)}`,
    lines: [census, censusBefore].map((values) => ({
      start: figures.start,
      values: values.map((patients) => patients / baselineBeds),
    })),
  });
  return (
    <LinesCard
      title="Load against baseline beds"
      description="Above the line at 100%, a hospital needs surge beds. Those that transfers change most come first."
      percent
      series={[{ label: "With this plan" }, { label: "Without transfers" }]}
      panels={[wholeSystem(hospitals, figures.days), ...hospitals.toSorted((a, b) => moved(b) - moved(a))]
        .filter(({ baselineBeds }) => baselineBeds > 0)
        .map(panel)}
    />
  );
}
