import { formatDate } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pack } from "~/charts/packed.ts";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { AdviceBoard } from "~/features/morning/advice-board.tsx";
import { AwaitingMe } from "~/features/today/awaiting-me.tsx";
import { Departures } from "~/features/today/departures.tsx";
import { FirstSteps } from "~/features/today/first-steps.tsx";
import { Freshness, Headline } from "~/features/today/headline.tsx";
import { HospitalBoard } from "~/features/today/hospital-board.tsx";
import { PlanToday } from "~/features/today/plan-today.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Today" };

export default async function TodayPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireMember((await props.params).system);
  const { api, healthSystem, may } = member;
  const to = paths(healthSystem.slug);
  if (member.groups.length === 0) {
    return (
      <>
        <PageHeader title={`Welcome to ${healthSystem.name}`}>
          Surgeplan recommends which units to open when, and how many arriving patients to send where.
        </PageHeader>
        <FirstSteps member={member} data={undefined} />
      </>
    );
  }
  const { group } = await requireGroup(props);
  const dayGrid = may("data.change") && (
    <ButtonLink href={to.page("data/day", { group: group.id })}>Add today's numbers</ButtonLink>
  );
  if (await api.authorities.inForce({ groupId: group.id })) {
    const morning = await api.mornings.get({ groupId: group.id });
    const { authority, scorecard } = morning;
    const signed = authority && !scorecard ? await api.authorities.get({ authorityId: authority.id }) : undefined;
    return (
      <>
        <PageHeader
          title="Today"
          action={
            <>
              <ButtonLink href={to.brief(group.id)}>Daily brief</ButtonLink>
              {dayGrid}
            </>
          }
        >
          {formatDate(morning.date)} · {group.name}
        </PageHeader>
        <AwaitingMe system={healthSystem.slug} />
        <AdviceBoard morning={morning} preview={signed?.preview.latest?.result} groupId={group.id} to={to} />
      </>
    );
  }
  const today = await api.today.get({ groupId: group.id });
  const hasSteps = may("data.change") || may("system.manage") || !today.dataTo || !today.hasUnits;
  const settingUp = !today.hasScenarios && hasSteps;
  const addNumbers = today.dataTo && dayGrid;
  return (
    <>
      <KeepFresh seconds={today.forecast.unfinished?.ended === false ? 3 : 60} />
      <PageHeader title="Today" badges={<Freshness today={today} />} action={addNumbers}>
        {formatDate(today.date)} · {group.name}
      </PageHeader>
      {settingUp && <FirstSteps member={member} data={await api.data.get({ groupId: group.id })} />}
      {!(today.dataTo && today.hasUnits) && <AwaitingMe system={healthSystem.slug} />}
      {today.dataTo && today.hasUnits && (
        <>
          <Headline today={today} />
          <Departures
            departures={today.departures}
            action={may("plan.run") && <ButtonLink href={to.newScenario(group.id)}>Plan again</ButtonLink>}
          />
          {today.forecast.asOf !== today.dataTo && (
            <Notice tone="warn" action={<ButtonLink href={to.forecast(group.id)}>Open the forecast</ButtonLink>}>
              {today.forecast.unfinished?.ended === false
                ? "A forecast from the newest data is being made."
                : "There is no forecast from the newest data."}
            </Notice>
          )}
          <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,1fr)_22rem] 2xl:grid-cols-[minmax(0,1fr)_26rem]">
            <div className="grid grid-cols-1 gap-5 xl:order-2">
              <AwaitingMe system={healthSystem.slug} />
              <PlanToday today={today} to={to} groupId={group.id} />
            </div>
            <HospitalBoard key={group.id} today={pack(today)} />
          </div>
        </>
      )}
    </>
  );
}
