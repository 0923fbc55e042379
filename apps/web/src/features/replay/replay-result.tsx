import { addDays, formatCount, formatDates, formatNumber, type NameOf } from "@surgeplan/domain";
import type { ReplayedWay } from "@surgeplan/planning/schemas";
import { USUAL_RULE } from "@surgeplan/planning/wording";
import type { ReplayResult as Result } from "@surgeplan/services/replays";
import type { ReactNode } from "react";
import { LinesCard } from "~/charts/lines-card.tsx";
import { Card } from "~/ui/card.tsx";
import { Facts } from "~/ui/facts.tsx";
import { Warnings } from "~/ui/notice.tsx";
import { type Column, Table } from "~/ui/table.tsx";

const YARDSTICKS = {
  "The usual rule": `${USUAL_RULE.rule} ${USUAL_RULE.difference}`,
  "Margin rule":
    "What a good bed manager can do in a spreadsheet: have beds for yesterday's census, a margin and two days of its trend, and divert when full.",
  Hindsight: "A plan that knows every admission in advance.",
};

function outcomeOf({ surgeBedDays, patientDaysWithoutBed }: ReplayedWay): string {
  return `used ${formatCount(surgeBedDays, "surge bed-day")} and left ${formatCount(Math.round(patientDaysWithoutBed), "patient-day")} without a bed`;
}

function barColumn(heading: string, ways: ReplayedWay[], of: (way: ReplayedWay) => number): Column<ReplayedWay> {
  const most = Math.max(1, ...ways.map(of));
  const cell = (way: ReplayedWay): ReactNode => (
    <div className="flex items-center gap-2 sm:min-w-36">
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

function wayName({ kind, label }: ReplayedWay): string {
  return kind === "rule" ? USUAL_RULE.inReplay : label;
}

export function ReplayResult({ result: { request, replay }, nameOf }: { result: Result; nameOf: NameOf }): ReactNode {
  const { start, days, ways, warnings, shortageCost } = replay;
  const plan = ways.find(({ kind }) => kind === "plan");
  const rule = ways.find(({ kind }) => kind === "rule");
  const margin = ways.find(({ kind }) => kind === "margin");
  if (!plan || !rule) return null;
  const deciding = request.policy === "adaptive" ? "following each morning's advice" : "planning each week";
  const losses = shortageCost === undefined ? [] : [barColumn("Loss", ways, ({ loss = 0 }) => loss)];
  return (
    <>
      <p className="max-w-4xl text-lg leading-snug">
        From {formatDates(start, addDays(start, days - 1))}, {deciding}
        {request.scenario && ` under “${request.scenario}”`}, with {formatCount(plan.transfers, "transfer")} in all,
        would have {outcomeOf(plan)}. The usual rule would have {outcomeOf(rule)}.
        {margin && ` The margin rule would have ${outcomeOf(margin)}.`}
      </p>
      <Warnings title="Worth knowing about this replay" warnings={warnings} nameOf={nameOf} />
      <Card
        title="Ways of planning"
        description={
          shortageCost !== undefined &&
          `Loss is the cost of surge units and transfers, and ${formatNumber(shortageCost, 1)} for each patient-day without a bed. Less is better.`
        }
      >
        <Table
          label="Ways of planning"
          stacked
          rows={ways}
          columns={[
            {
              heading: "Way",
              cell: (way) => <span className={way.kind === "plan" ? "font-semibold" : undefined}>{wayName(way)}</span>,
            },
            ...losses,
            barColumn("Surge bed-days", ways, ({ surgeBedDays }) => surgeBedDays),
            barColumn("Patient-days without a bed", ways, ({ patientDaysWithoutBed }) => patientDaysWithoutBed),
            { heading: "Transfers", numeric: true, cell: ({ transfers }) => formatNumber(transfers) },
            { heading: "Openings", numeric: true, cell: ({ openings }) => formatNumber(openings) },
          ]}
        />
        <Facts facts={YARDSTICKS} />
      </Card>
      <LinesCard
        title="Census against open beds"
        description="Where the census is above the beds, patients had no bed."
        series={[
          { label: "Census, with its transfers" },
          { label: "Its beds", stepped: true },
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
