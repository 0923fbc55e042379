import { formatNumber, formatPercent, hospitalNames } from "@surgeplan/domain";
import { FIGURE_NAMES } from "@surgeplan/planning/schemas";
import { describeProof, describeSettings } from "@surgeplan/planning/wording";
import type { PlanView, Run } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { datesOfPlan } from "~/features/plan/plan-dates.ts";
import { RunBadges } from "~/features/plan/status-badge.tsx";
import type { Paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

interface Compared {
  run: Run;
  plan: PlanView;
}

interface Line {
  label: string;
  cells: ReactNode[];
}

const FIGURES: Record<string, (plan: PlanView) => string> = {
  Dates: datesOfPlan,
  "Surge bed-days": ({ figures }) => formatNumber(figures.surgeBedDays),
  Transfers: ({ figures }) => formatNumber(figures.transfers),
  [FIGURE_NAMES.expectedPatientDaysWithoutBed]: ({ risk }) => formatNumber(risk.expectedPatientDaysWithoutBed, 1),
  [FIGURE_NAMES.shortagePatientDays]: ({ figures }) => formatNumber(figures.shortagePatientDays, 1),
  "Highest chance of overflow": ({ risk }) => formatPercent(risk.worst.chance),
  Cost: ({ figures }) => formatNumber(figures.cost),
  Proof: describeProof,
};

/** A, B, C and D, since two scenarios may share a name. */
export function letterOf(index: number): string {
  return String.fromCodePoint(65 + index);
}

function Lines({ label, compared, lines }: { label: string; compared: Compared[]; lines: Line[] }): ReactNode {
  const columns: Column<Line>[] = [
    { heading: "What", cell: (line) => <span className="block font-medium sm:w-32 lg:w-48">{line.label}</span> },
    ...compared.map(({ run }, index) => ({
      heading: `${letterOf(index)}: ${run.name}`,
      cell: ({ cells }: Line) => <div className="whitespace-pre-line sm:w-44 lg:w-52">{cells[index]}</div>,
    })),
  ];
  return <Table label={label} stacked columns={columns} rows={lines} />;
}

export function Comparison({ compared, paths }: { compared: Compared[]; paths: Paths }): ReactNode {
  const described = compared.map(
    ({ run, plan }): Record<string, string> => ({
      ...describeSettings(run.settings, hospitalNames(plan.hospitals)),
      Data: `Version ${run.version}`,
      "Made by": plan.takenFrom?.how === "edited" ? "Editing a solved plan" : "Solving",
    }),
  );
  const differences = Object.keys(described[0] ?? {})
    .map((label) => ({ label, cells: described.map((settings) => settings[label] || "None") }))
    .filter(({ cells }) => new Set(cells).size > 1);
  const results = [
    {
      label: "Plan",
      cells: compared.map(({ run }) => (
        <span key={run.id} className="flex flex-wrap gap-2">
          <TextLink href={paths.plan(run.id)}>Open</TextLink>
          <RunBadges run={run} />
        </span>
      )),
    },
    ...Object.entries(FIGURES).map(([label, figure]) => ({ label, cells: compared.map(({ plan }) => figure(plan)) })),
  ];
  return (
    <>
      <Card title="Results">
        <Lines label="Results" compared={compared} lines={results} />
      </Card>
      <Card
        title="Settings that differ"
        description={differences.length ? undefined : "None: they have the same settings and data."}
      >
        {differences.length > 0 && <Lines label="Settings that differ" compared={compared} lines={differences} />}
      </Card>
    </>
  );
}
