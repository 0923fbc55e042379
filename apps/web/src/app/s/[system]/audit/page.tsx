import { EVENTS_PER_PAGE, type Filter } from "@surgeplan/services/audit";
import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HistoryFilter } from "~/features/audit/history-filter.tsx";
import { HistoryTable } from "~/features/audit/history-table.tsx";
import { LogVerdict } from "~/features/audit/log-verdict.tsx";
import { readQuery, type SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink, DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";

export const metadata: Metadata = { title: "Audit" };

const FILTERS = ["person", "object", "kind", "from", "until"] as const;
const EXPORTS = { "audit-csv": "CSV", "audit-fhir": "FHIR" };

export default async function HistoryPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem, may } = await requireMember((await props.params).system);
  const query = await readQuery(props);
  const filter: Filter = Object.fromEntries(FILTERS.map((name) => [name, query[name] || undefined]));
  const events = await api.audit.events({ ...filter, before: query.before ? Number(query.before) : undefined });
  const [choices, status] = await Promise.all([api.audit.choices(), api.audit.status()]);
  const older = events[EVENTS_PER_PAGE - 1]?.number;
  const to = paths(healthSystem.slug);
  const downloads = Object.entries(EXPORTS).map(([name, label]) => (
    <DownloadLink key={name} href={to.download(name, filter)}>
      <Download aria-hidden /> {label}
    </DownloadLink>
  ));
  return (
    <>
      <LogVerdict events={status.events} />
      <Card
        title="History"
        description={`Newest first. Times are in ${healthSystem.timeZone}.`}
        action={may("audit.export") && downloads}
      >
        <HistoryFilter filter={filter} choices={choices} objectName={events[0]?.object.name} address={to.audit()} />
        {events.length === 0 ? (
          <EmptyState title="No event matches">Widen the dates, or clear a filter.</EmptyState>
        ) : (
          <HistoryTable events={events} paths={to} timeZone={healthSystem.timeZone} />
        )}
        {(query.before || older) && (
          <div className="flex gap-2">
            {query.before && <ButtonLink href={to.audit(filter)}>Newest</ButtonLink>}
            {older && <ButtonLink href={to.audit({ ...filter, before: older })}>Older</ButtonLink>}
          </div>
        )}
      </Card>
    </>
  );
}
