"use client";

import { formatDate, formatNumber } from "@surgeplan/domain";
import type { DayAhead, HospitalToday, Today } from "@surgeplan/services/today";
import clsx from "clsx";
import { type ReactNode, useState } from "react";
import { ChartCard } from "~/charts/chart-card.tsx";
import { type Packable, unpack } from "~/charts/packed.ts";
import { COLOURS } from "~/charts/scales.ts";
import { CheckField } from "~/ui/fields.tsx";
import type { Column } from "~/ui/table.tsx";
import { fullness, HospitalTile } from "./hospital-tile.tsx";

/** With more hospitals than this, their charts would push most of them off a wall screen. */
const MOST_CHARTED = 12;
/** So few leave room on a wall screen to be drawn larger. */
const MOST_ENLARGED = 8;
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

function byUrgency(a: HospitalToday, b: HospitalToday): number {
  const rank = ({ runsOut }: HospitalToday): string =>
    runsOut ? `${URGENCY[runsOut.likelihood]}${runsOut.date}` : "2";
  return rank(a).localeCompare(rank(b)) || (fullness(b) ?? 0) - (fullness(a) ?? 0);
}

export function HospitalBoard(props: { today: Packable<Today> }): ReactNode {
  const today = unpack(props.today);
  const hospitals = today.hospitals.toSorted(byUrgency);
  const many = hospitals.length > MOST_CHARTED;
  const [wanted, setWanted] = useState(false);
  const charted = wanted || !many;
  const rows = hospitals.flatMap(({ name, reported, ahead }): Row[] =>
    [...reported, ...ahead].map((day) => ({ name, ...day })),
  );
  return (
    <ChartCard
      title="Hospitals"
      description={`Most pressed first. “Could run out” is a chance of one in four or more. ${today.plan ? "Beds follow the plan in force, and what was recorded." : "With no plan in force, beds are those open now."}`}
      controls={
        many && <CheckField label="Show each hospital's chart" checked={wanted} onChange={() => setWanted(!wanted)} />
      }
      undrawn={!charted}
      legend={
        charted
          ? [
              { label: "Census", colour: COLOURS.ink, shape: "line" },
              { label: "Forecast", colour: COLOURS.accent, shape: "dashes" },
              { label: "Nine times in ten", colour: COLOURS.band, shape: "area" },
              { label: "Open beds", colour: COLOURS.warn, shape: "line" },
            ]
          : undefined
      }
      table={{ columns: COLUMNS, rows }}
    >
      <ul
        className={clsx(
          "grid grid-cols-[repeat(auto-fill,minmax(min(13.5rem,100%),1fr))]",
          charted ? "gap-3" : "gap-2",
          hospitals.length <= MOST_ENLARGED && "min-[112rem]:[zoom:1.25]",
        )}
      >
        {hospitals.map((hospital) => (
          <HospitalTile key={hospital.id} hospital={hospital} today={today} charted={charted} />
        ))}
      </ul>
    </ChartCard>
  );
}
