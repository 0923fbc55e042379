import { addDays, formatDate, formatDay, formatNumber } from "@surgeplan/domain";
import type { HospitalToday, Today } from "@surgeplan/services/today";
import { ChevronLeft, ChevronRight, FileText } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ActionList } from "~/features/today/action-list.tsx";
import { Freshness } from "~/features/today/headline.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink, DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Daily brief" };

function Brief({
  hospital: { id, name, latest, openBeds },
  today: { plan, actions, date },
}: {
  hospital: HospitalToday;
  today: Today;
}): ReactNode {
  const ours = actions.filter(({ hospital }) => hospital === id);
  const [now, next] = [ours.filter((action) => action.date === date), ours.filter((action) => action.date > date)];
  const census = latest ? ` The latest census is ${formatNumber(latest.census)}, on ${formatDay(latest.date)}.` : "";
  return (
    <Card title={name} description={`${formatNumber(openBeds)} beds open.${census}`} className="break-inside-avoid">
      {plan &&
        (now.length > 0 ? (
          <ActionList runId={plan.runId} actions={now} withoutHospitals />
        ) : (
          <p>Nothing changes on this day.</p>
        ))}
      {plan && next.length > 0 && (
        <>
          <h3 className="border-t pt-3 font-medium text-muted">The next three days</h3>
          <ActionList runId={plan.runId} actions={next} withDates withoutHospitals />
        </>
      )}
    </Card>
  );
}

export default async function BriefPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, healthSystem, query, today: realToday } = await requireGroup(props);
  const today = await api.today.get({ groupId: group.id, date: query.date });
  const { date, plan } = today;
  const { hospital } = query;
  const shown = today.hospitals.filter(({ id }) => hospital === undefined || id === hospital);
  if (hospital !== undefined && shown.length === 0) notFound();
  const to = paths(healthSystem.slug);
  const actions = (
    <>
      <ButtonLink variant="quiet" href={to.brief(group.id, { hospital, date: addDays(date, -1) })}>
        <ChevronLeft /> Day before
      </ButtonLink>
      <ButtonLink variant="quiet" href={to.brief(group.id, { hospital, date: addDays(date, 1) })}>
        Day after <ChevronRight />
      </ButtonLink>
      {hospital && <ButtonLink href={to.brief(group.id, { date })}>All hospitals</ButtonLink>}
      {plan && (
        <DownloadLink href={to.download("brief.pdf", { groupId: group.id, date, hospital })}>
          <FileText /> PDF
        </DownloadLink>
      )}
    </>
  );
  return (
    <>
      <PageHeader
        title={`Brief for ${formatDate(date)}`}
        badges={<Freshness today={{ ...today, date: realToday }} />}
        action={actions}
      >
        {group.name}
        {plan && (
          <>
            {" "}
            · under <TextLink href={to.plan(plan.runId)}>{plan.name}</TextLink>
          </>
        )}
      </PageHeader>
      {!plan && <Notice>No plan is in force on this day, so nothing is asked of anyone.</Notice>}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(28rem,100%),1fr))] items-start gap-5">
        {shown.map((one) => (
          <Brief key={one.id} hospital={one} today={today} />
        ))}
      </div>
    </>
  );
}
