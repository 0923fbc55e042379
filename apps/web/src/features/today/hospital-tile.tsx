"use client";

import { formatDate, formatDay, formatNumber, formatPercent } from "@surgeplan/domain";
import type { HospitalToday, Today } from "@surgeplan/services/today";
import clsx from "clsx";
import { Check, OctagonAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { Badge } from "~/ui/badge.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { OutlookChart } from "./outlook-chart.tsx";

const NEARLY_FULL = 0.9;

export function fullness({ latest, openBeds }: HospitalToday): number | undefined {
  return latest && openBeds > 0 ? latest.census / openBeds : undefined;
}

function Prospect({
  hospital: { runsOut, ahead, latest },
  date,
}: {
  hospital: HospitalToday;
  date: string;
}): ReactNode {
  if (latest?.date === date && runsOut?.date === date)
    return (
      <Badge tone="danger">
        <OctagonAlert /> Out of beds
      </Badge>
    );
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

function Gauge({ full = 0 }: { full: number | undefined }): ReactNode {
  return (
    <div className="h-1.5 grow overflow-hidden rounded-full bg-sunken">
      <div
        className={clsx("h-full", full >= 1 ? "bg-danger" : full >= NEARLY_FULL ? "bg-level-2" : "bg-accent")}
        style={{ width: formatPercent(Math.min(1, full)) }}
      />
    </div>
  );
}

function Share({ full, className }: { full: number | undefined; className: string }): ReactNode {
  return (
    <span className={clsx("font-semibold tabular-nums tracking-tight", (full ?? 0) >= 1 && "text-danger", className)}>
      {full === undefined ? "–" : formatPercent(full)}
      {full !== undefined && <span className="font-medium text-sm tracking-normal"> full</span>}
    </span>
  );
}

interface Props {
  hospital: HospitalToday;
  today: Today;
  charted: boolean;
}

export function HospitalTile({ hospital, today, charted }: Props): ReactNode {
  const { paths, group } = useWorkspace();
  const { id, name, latest, openBeds } = hospital;
  const full = fullness(hospital);
  const link = <TextLink href={paths.brief(group?.id, { hospital: id })}>{name}</TextLink>;
  const prospect = (
    <div>
      <Prospect hospital={hospital} date={today.date} />
    </div>
  );
  const late = latest && latest.date !== today.dataTo ? `on ${formatDay(latest.date)}` : "";
  if (!charted) {
    return (
      <li className="grid min-w-0 grid-cols-1 gap-0.5 rounded-lg border px-3 py-2">
        <h3 className="truncate" title={name}>
          {link}
        </h3>
        <div className="flex items-center gap-2">
          <Share full={full} className="text-lg leading-6" />
          {late && <span className="text-muted text-xs">{late}</span>}
          <Gauge full={full} />
        </div>
        {prospect}
      </li>
    );
  }
  return (
    <li className="row-span-2 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-2 rounded-lg border p-3">
      <h3>{link}</h3>
      <div className="grid grid-cols-1 content-start gap-2">
        <p className="flex flex-wrap items-baseline gap-x-2">
          <Share full={full} className="text-3xl" />
          <span className="text-muted sm:w-full">
            {latest
              ? `${formatNumber(latest.census)} patients in ${formatNumber(openBeds)} beds ${late}`
              : "No recent census"}
          </span>
        </p>
        <Gauge full={full} />
        {prospect}
        <OutlookChart hospital={hospital} today={today.date} />
      </div>
    </li>
  );
}
