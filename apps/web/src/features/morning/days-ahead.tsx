import { formatDay, UNIT_ACTION_VERBS } from "@surgeplan/domain";
import type { AdvisedHospital, DayAhead, HospitalMorning } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { LinesCard } from "~/charts/lines-card.tsx";
import { Card } from "~/ui/card.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

const ROTA_DAYS = 7;

export function OutlookCard({
  hospitals,
  note = "",
}: {
  note?: string;
  hospitals: Pick<HospitalMorning, "code" | "name" | "advised">[];
}): ReactNode {
  const panels = hospitals.flatMap(({ code, name, advised }) => {
    const outlook = advised?.outlook ?? [];
    const start = outlook[0]?.date;
    if (!start) return [];
    const figures = [
      outlook.map(({ census }) => census.middle),
      outlook.map(({ census }) => census.high),
      outlook.map(({ beds }) => beds),
    ];
    return { id: code, title: name, lines: figures.map((values) => ({ start, values })) };
  });
  return (
    <LinesCard
      title="The next two weeks"
      description={`Patients are counted before any diverting. Beds are those that later advice opens if demand is as expected. ${note}`}
      series={[
        { label: "Expected patients" },
        { label: "Bad case, 1 in 20" },
        { label: "Staffed beds", stepped: true },
      ]}
      panels={panels}
    />
  );
}

export function LikelyActions({ likelyActions }: Pick<AdvisedHospital, "likelyActions">): ReactNode {
  return (
    <Card title="Likely to be asked" description={likelyActions.length === 0 && "Nothing more in the next two weeks."}>
      {likelyActions.length > 0 && (
        <ul className="grid gap-1.5">
          {likelyActions.map(({ date, kind, unit }) => (
            <li key={`${date} ${kind} ${unit}`} className="grid grid-cols-[4rem_minmax(0,1fr)]">
              <span className="text-muted">{formatDay(date)}</span> {UNIT_ACTION_VERBS[kind]} {unit}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

function nursesOn(shift: "day" | "night"): (day: DayAhead) => string {
  return ({ nurses }) => (nurses ? `${nurses.expected[shift]} (${nurses.busy[shift]})` : "");
}

export function NursesCard({ outlook, settingsPage }: { outlook: DayAhead[]; settingsPage: string }): ReactNode {
  const days = outlook.slice(0, ROTA_DAYS);
  const known = days.some(({ nurses }) => nurses);
  const columns = [
    { heading: "Day", cell: ({ date }: DayAhead) => formatDay(date) },
    { heading: "Day shift", numeric: true, cell: nursesOn("day") },
    { heading: "Night shift", numeric: true, cell: nursesOn("night") },
  ];
  return (
    <Card
      title="Nurses needed"
      description={
        <>
          {known ? "For the patients expected, and in brackets for a bad case, from" : "A planner has yet to set"}{" "}
          <TextLink href={settingsPage}>each unit's patients per nurse</TextLink>.
        </>
      }
    >
      {known && <Table label="Nurses needed" columns={columns} rows={days} />}
    </Card>
  );
}
