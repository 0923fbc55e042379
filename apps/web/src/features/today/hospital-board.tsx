"use client";

import { formatDate, formatDay, formatNumber, formatPercent } from "@surgeplan/domain";
import type { DayAhead, HospitalToday, Today } from "@surgeplan/services/today";
import clsx from "clsx";
import { Check, OctagonAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { ChartCard } from "~/charts/chart-card.tsx";
import { COLOURS } from "~/charts/scales.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Badge } from "~/ui/badge.tsx";
import type { Column } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { OutlookChart } from "./outlook-chart.tsx";

const NEARLY_FULL = 0.9;
const URGENCY = { likely: 0, possible: 1 };

type Row = Partial<DayAhead> & { name: string; date: string; census?: number | null };

const whole = (value: number | null | undefined): string => (typeof value === "number" ? formatNumber(value) : "");

const COLUMNS: Column<Row>[] = [
  { heading: "Hospital", cell: ({ name }) => name },
  { heading: "Date", cell: ({ date }) => formatDate(date) },
  { heading: "Reported", numeric: true, cell: ({ census }) => whole(census) },
  { heading: "Forecast", numeric: true, cell: ({ middle }) => whole(middle) },
  { heading: "As low as", numeric: true, cell: ({ lowest }) => whole(lowest) },
  { heading: "As high as", numeric: true, cell: ({ highest }) => whole(highest) },
  { heading: "Open beds", numeric: true, cell: ({ beds }) => whole(beds) },
];

function fullness({ latest, openBeds }: HospitalToday): number | undefined {
  return latest && openBeds > 0 ? latest.census / openBeds : undefined;
}

function byUrgency(a: HospitalToday, b: HospitalToday): number {
  const rank = ({ runsOut }: HospitalToday): string =>
    runsOut ? `${URGENCY[runsOut.likelihood]}${runsOut.date}` : "2";
  return rank(a).localeCompare(rank(b)) || (fullness(b) ?? 0) - (fullness(a) ?? 0);
}

function Prospect({ hospital: { runsOut, ahead }, date }: { hospital: HospitalToday; date: string }): ReactNode {
  const last = ahead.at(-1)?.date;
  if (!last || last < date) return <Badge>{last ? `Forecast ended ${formatDate(last)}` : "No forecast"}</Badge>;
  if (!runsOut)
    return (
      <Badge tone="good">
        <Check /> Room expected to {formatDay(last)}
      </Badge>
    );
  const when = runsOut.date === date ? "today" : `on ${formatDay(runsOut.date)}`;
  if (runsOut.likelihood === "likely")
    return (
      <Badge tone="danger">
        <OctagonAlert /> Likely to run out {when}
      </Badge>
    );
  return (
    <Badge tone="warn">
      <TriangleAlert /> Could run out {when}
    </Badge>
  );
}

function HospitalTile({ hospital, today }: { hospital: HospitalToday; today: Today }): ReactNode {
  const { paths, group } = useWorkspace();
  const { id, name, latest, openBeds } = hospital;
  const full = fullness(hospital);
  return (
    <li className="grid min-w-0 grid-cols-1 content-between gap-2 rounded-lg border p-3">
      <div className="grid grid-cols-1 gap-2">
        <h3>
          <TextLink href={paths.brief(group?.id, { hospital: id })}>{name}</TextLink>
        </h3>
        <p className="flex flex-wrap items-baseline gap-x-2">
          <span
            className={clsx("font-semibold text-3xl tabular-nums tracking-tight", (full ?? 0) >= 1 && "text-danger")}
          >
            {full === undefined ? "–" : formatPercent(full)}
            {full !== undefined && <span className="font-medium text-sm tracking-normal"> full</span>}
          </span>
          <span className="text-muted">
            {latest ? `${formatNumber(latest.census)} patients in ${formatNumber(openBeds)} beds` : "No recent census"}
            {latest && latest.date !== today.dataTo && `, on ${formatDay(latest.date)}`}
          </span>
        </p>
        <div className="h-1.5 overflow-hidden rounded-full bg-sunken">
          <div
            className={clsx(
              "h-full",
              (full ?? 0) >= 1 ? "bg-danger" : (full ?? 0) >= NEARLY_FULL ? "bg-level-2" : "bg-accent",
            )}
            style={{ width: formatPercent(Math.min(1, full ?? 0)) }}
          />
        </div>
        <div>
          <Prospect hospital={hospital} date={today.date} />
        </div>
      </div>
      <OutlookChart hospital={hospital} today={today.date} />
    </li>
  );
}

export function HospitalBoard({ today }: { today: Today }): ReactNode {
  const hospitals = today.hospitals.toSorted(byUrgency);
  const rows = hospitals.flatMap(({ name, reported, ahead }): Row[] =>
    [...reported, ...ahead].map((day) => ({ name, ...day })),
  );
  return (
    <ChartCard
      title="Hospitals"
      description={`Most pressed first. “Could run out” is a chance of one in four or more. ${today.plan ? "Beds are those of the plan in force, unless an action is recorded as not done." : "With no plan in force, beds are those open now."}`}
      legend={[
        { label: "Census", colour: COLOURS.ink, shape: "line" },
        { label: "Forecast", colour: COLOURS.accent, shape: "dashes" },
        { label: "Nine times in ten", colour: COLOURS.band, shape: "area" },
        { label: "Open beds", colour: COLOURS.warn, shape: "line" },
      ]}
      table={{ columns: COLUMNS, rows }}
    >
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(13.5rem,100%),1fr))] gap-3">
        {hospitals.map((hospital) => (
          <HospitalTile key={hospital.id} hospital={hospital} today={today} />
        ))}
      </ul>
    </ChartCard>
  );
}
