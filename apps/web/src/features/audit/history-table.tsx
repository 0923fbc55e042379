import { formatInstant } from "@surgeplan/domain";
import type { AuditEntry } from "@surgeplan/services/audit";
import type { ReactNode } from "react";
import type { Paths } from "~/shell/paths.ts";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { describeEvent, factsOf } from "./event-facts.ts";

const WIDE = "[&_td:last-child]:w-full md:[&_td:not(:last-child)]:whitespace-nowrap [&_td]:align-top";
/** On a phone, what happened goes on a line of its own, beneath when and who. */
const NARROW =
  "max-md:[&_td]:p-0 max-md:[&_thead]:sr-only max-md:[&_tr]:flex max-md:[&_tr]:flex-wrap max-md:[&_tr]:gap-x-2 max-md:[&_tr]:py-2";

function EventDetails({ event, paths }: { event: AuditEntry; paths: Paths }): ReactNode {
  const { object, at, hash } = event;
  const facts = [
    ...factsOf(event),
    { label: "exact time", before: undefined, after: at },
    { label: "event's hash", before: undefined, after: hash },
  ];
  return (
    <details className="wrap-anywhere">
      <summary>
        {describeEvent(event)} <span className="font-medium">{object.name}</span>
      </summary>
      <dl className="my-2 grid grid-cols-1 gap-x-4 gap-y-1 rounded-lg bg-sunken p-3 text-xs md:grid-cols-[minmax(0,1fr)_minmax(0,3fr)]">
        {facts.map(({ label, before, after }) => (
          <div key={label} className="contents">
            <dt className="text-muted first-letter:uppercase">{label}</dt>
            <dd className="wrap-anywhere whitespace-pre-wrap">
              {after}
              {before !== undefined && before !== after && (
                <span className="text-muted">{after === undefined ? `was ${before}` : ` (was ${before})`}</span>
              )}
            </dd>
          </div>
        ))}
      </dl>
      <p className="mb-1 flex flex-wrap gap-x-4 text-xs">
        <TextLink href={paths.audit({ object: object.id })}>Everything about this</TextLink>
        {object.type === "plan" && <TextLink href={paths.page(`approvals/${object.id}`)}>Open the plan</TextLink>}
      </p>
    </details>
  );
}

export function HistoryTable({
  events,
  paths,
  timeZone,
}: {
  events: AuditEntry[];
  paths: Paths;
  timeZone: string;
}): ReactNode {
  return (
    <div className={`${WIDE} ${NARROW}`}>
      <Table
        label="History"
        rows={events}
        rowKey={({ number }) => String(number)}
        columns={[
          { heading: "No.", cell: ({ number }) => <span className="text-muted tabular-nums">{number}</span> },
          { heading: "When", cell: ({ at }) => formatInstant(at, timeZone) },
          { heading: "Who", cell: ({ actorName }) => actorName },
          { heading: "What", cell: (event) => <EventDetails event={event} paths={paths} /> },
        ]}
      />
    </div>
  );
}
