"use client";

import { formatDate, formatDay, formatNumber } from "@surgeplan/domain";
import type { HospitalToday, Today } from "@surgeplan/services/today";
import { Check, OctagonAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { Badge } from "~/ui/badge.tsx";
import { Gauge, Share } from "~/ui/gauge.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { OutlookChart } from "./outlook-chart.tsx";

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
