import { addDays, formatDate, formatDay, formatNumber, type IsoDate } from "@surgeplan/domain";
import type { HospitalToday, Today } from "@surgeplan/services/today";
import { ChevronLeft, ChevronRight, FileText } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AdvisedBrief } from "~/features/morning/advised-brief.tsx";
import { ActionList } from "~/features/today/action-list.tsx";
import { Freshness } from "~/features/today/headline.tsx";
import { type InGroup, requireGroup, type SystemPageProps } from "~/server/group-page.ts";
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

interface FrameProps {
  member: InGroup;
  date: IsoDate;
  /** The plan or the authority in force that day. */
  under: { name: string; href: string } | null;
  /** Said in place of the brief, when there is none. */
  missing: string | false;
  badges?: ReactNode;
  children: ReactNode;
}

function Frame({ member, date, under, missing, badges, children }: FrameProps): ReactNode {
  const { group, healthSystem, query } = member;
  const { hospital } = query;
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
      {!missing && (
        <DownloadLink href={to.download("brief.pdf", { groupId: group.id, date, hospital })}>
          <FileText /> PDF
        </DownloadLink>
      )}
    </>
  );
  return (
    <>
      <PageHeader title={`Brief for ${formatDate(date)}`} badges={badges} action={actions}>
        {group.name}
        {under && (
          <>
            {" "}
            · under <TextLink href={under.href}>{under.name}</TextLink>
          </>
        )}
      </PageHeader>
      {missing && <Notice>{missing}</Notice>}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(28rem,100%),1fr))] items-start gap-5">{children}</div>
    </>
  );
}

export default async function BriefPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, healthSystem, query, today: realToday } = member;
  const to = paths(healthSystem.slug);
  const day = { groupId: group.id, date: query.date };
  function chosen<Hospital>(all: Hospital[], codeOf: (hospital: Hospital) => string): Hospital[] {
    if (query.hospital === undefined) return all;
    return [all.find((one) => codeOf(one) === query.hospital) ?? notFound()];
  }

  const morning = (await api.authorities.inForce(day)) ? await api.mornings.get(day) : undefined;
  if (morning?.authority) {
    const { date, authority, advice } = morning;
    const noAdvice =
      date < realToday ? "No advice was given for this day." : "This day's advice has not been made yet.";
    const under = { name: authority.name, href: to.page(`advice/${authority.id}`) };
    return (
      <Frame member={member} date={date} under={under} missing={!advice && noAdvice}>
        {chosen(morning.hospitals, ({ code }) => code).map((one) => (
          <AdvisedBrief key={one.code} groupId={group.id} morning={morning} hospital={one} />
        ))}
      </Frame>
    );
  }
  const today = await api.today.get(day);
  const { date, plan } = today;
  return (
    <Frame
      member={member}
      date={date}
      under={plan && { name: plan.name, href: to.plan(plan.runId) }}
      missing={!plan && "No plan is in force on this day, so nothing is asked of anyone."}
      badges={<Freshness today={{ ...today, date: realToday }} />}
    >
      {chosen(today.hospitals, ({ id }) => id).map((one) => (
        <Brief key={one.id} hospital={one} today={today} />
      ))}
    </Frame>
  );
}
