import { addDays, formatCount, formatDates, formatNumber, type NameOf } from "@surgeplan/domain";
import type { Replay, ReplayedWay } from "@surgeplan/planning/schemas";
import type { ReactNode } from "react";
import { LinesCard } from "~/charts/lines-card.tsx";
import { Card } from "~/ui/card.tsx";
import { Warnings } from "~/ui/notice.tsx";
import { type Column, Table } from "~/ui/table.tsx";

function outcomeOf({ surgeBedDays, patientDaysWithoutBed }: ReplayedWay): string {
  return `used ${formatCount(surgeBedDays, "surge bed-day")} and left ${formatCount(Math.round(patientDaysWithoutBed), "patient-day")} without a bed`;
}

function barColumn(heading: string, ways: ReplayedWay[], of: (way: ReplayedWay) => number): Column<ReplayedWay> {
  const most = Math.max(1, ...ways.map(of));
  const cell = (way: ReplayedWay): ReactNode => (
    <div className="flex items-center gap-2 sm:min-w-48">
      <span className="shrink-0 tabular-nums sm:w-14 sm:text-right">{formatNumber(of(way))}</span>
      <span className="grow max-sm:hidden">
        <span
          className={`block h-3 rounded-sm ${way.kind === "plan" ? "bg-accent" : "bg-edge"}`}
          style={{ width: `${(100 * of(way)) / most}%` }}
        />
      </span>
    </div>
  );
  return { heading, cell };
}

export function ReplayResult({ replay, nameOf }: { replay: Replay; nameOf: NameOf }): ReactNode {
  const { start, days, ways, warnings } = replay;
  const [plan, rule] = [ways.find(({ kind }) => kind === "plan"), ways.find(({ kind }) => kind === "rule")];
  if (!plan || !rule) return null;
  return (
    <>
      <p className="max-w-4xl text-lg leading-snug">
        From {formatDates(start, addDays(start, days - 1))}, planning each week with{" "}
        {formatCount(plan.transfers, "transfer")} in all would have {outcomeOf(plan)}. The usual rule would have{" "}
        {outcomeOf(rule)}.
      </p>
      <Warnings title="Worth knowing about this replay" warnings={warnings} nameOf={nameOf} />
      <Card
        title="Ways of planning"
        description="The usual rule opens the next surge level at 90% full and steps down at 70%. Hindsight knows every admission in advance."
      >
        <Table
          label="Ways of planning"
          stacked
          rows={ways}
          columns={[
            {
              heading: "Way",
              cell: ({ label, kind }) => (
                <span className={kind === "plan" ? "font-semibold" : undefined}>
                  {kind === "rule" ? "The usual rule" : label}
                </span>
              ),
            },
            barColumn("Surge bed-days", ways, ({ surgeBedDays }) => surgeBedDays),
            barColumn("Patient-days without a bed", ways, ({ patientDaysWithoutBed }) => patientDaysWithoutBed),
            { heading: "Transfers", numeric: true, cell: ({ transfers }) => formatNumber(transfers) },
            { heading: "Openings", numeric: true, cell: ({ openings }) => formatNumber(openings) },
          ]}
        />
      </Card>
      <LinesCard
        title="Census against open beds"
        description="Where the census is above the beds, patients had no bed."
        series={[
          { label: "Census, with the plans' transfers" },
          { label: "Beds by the plans", stepped: true },
          { label: "Beds by the usual rule", stepped: true },
        ]}
        panels={plan.hospitals.map(({ id, census, usableBeds }, h) => ({
          id,
          title: nameOf(id),
          lines: [census, usableBeds, rule.hospitals[h]?.usableBeds ?? []].map((values) => ({ start, values })),
        }))}
      />
    </>
  );
}
