import { formatDate, reportsFor } from "@surgeplan/domain";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AdviceStatus, Provenance } from "~/features/morning/advice-status.tsx";
import { CountCard } from "~/features/morning/count-card.tsx";
import { LikelyActions, NursesCard, OutlookCard } from "~/features/morning/days-ahead.tsx";
import { HospitalAdvice } from "~/features/morning/hospital-advice.tsx";
import { TransferList } from "~/features/morning/transfer-list.tsx";
import { UnitList } from "~/features/morning/unit-list.tsx";
import { ActionList } from "~/features/today/action-list.tsx";
import { type InGroup, requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Morning" };

/** With no authority in force, a hospital's morning is whatever the plan in force asks. */
async function PlannedMorning({ member: { api, group }, code }: { member: InGroup; code: string }): Promise<ReactNode> {
  const { plan, actions, date } = await api.today.get({ groupId: group.id });
  const ours = actions.filter((action) => action.hospital === code && action.date === date);
  const nothing = plan ? `${plan.name} asks nothing of you today.` : "No advice or plan is in force.";
  return (
    <Card title="To do today" description={ours.length === 0 && nothing}>
      {plan && <ActionList runId={plan.runId} actions={ours} withoutHospitals />}
    </Card>
  );
}

/** The first patient group in which one of the member's own hospitals has units. */
async function findOwnGroup({ api, groups, hospitals }: InGroup): Promise<string | undefined> {
  for (const { id } of groups) {
    const { units } = await api.data.get({ groupId: id });
    if (units.some(({ hospital }) => reportsFor(hospitals, hospital))) return id;
  }
  return undefined;
}

export default async function MorningPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, query, may } = member;
  const groupId = group.id;
  const to = paths(member.healthSystem.slug);
  const morning = await api.mornings.get({ groupId });
  const { authority, advice, updating, failure, dataDueHour } = morning;
  const own = morning.hospitals.filter(({ code }) => reportsFor(member.hospitals, code));
  const hospital = query.hospital
    ? (morning.hospitals.find(({ code }) => code === query.hospital) ?? notFound())
    : own[0];
  if (!hospital) {
    const ownGroup = !query.group && (await findOwnGroup(member));
    if (ownGroup) redirect(to.morning(ownGroup));
    return (
      <EmptyState heading="h1" title={`No hospital of yours has units in ${group.name}`}>
        Choose another patient group in the menu, or ask a planner to list your units.
      </EmptyState>
    );
  }
  const { code, advised } = hospital;
  const mayReport = own.includes(hospital) && may("action.record");
  const transfers = morning.transfers.filter((transfer) => transfer.from === code || transfer.to === code);
  const others = member.hospitals.length > 0 ? own.filter((one) => one !== hospital) : [];
  const links = others.map((one) => (
    <ButtonLink key={one.code} href={to.morning(groupId, { hospital: one.code })}>
      {one.name}
    </ButtonLink>
  ));
  return (
    <>
      <PageHeader title={hospital.name} action={others.length > 0 && links}>
        {formatDate(morning.date)} · {group.name}
      </PageHeader>
      <div
        key={`${groupId} ${code} ${morning.date}`}
        className="grid grid-cols-1 items-start gap-4 xl:grid-cols-2 xl:gap-5"
      >
        <div className="grid grid-cols-1 gap-4 xl:gap-5">
          <CountCard groupId={groupId} hospital={hospital} mayEnter={own.includes(hospital) && may("count.enter")} />
          {authority ? (
            <AdviceStatus advised={advice !== null} {...{ groupId, updating, failure, dataDueHour }} />
          ) : (
            <PlannedMorning member={member} code={code} />
          )}
          {transfers.length > 0 && (
            <Card title="Transfers">
              <TransferList
                transfers={transfers}
                hospitals={morning.hospitals.map(({ code, name }) => ({ code, name }))}
                at={code}
              />
            </Card>
          )}
          {advised && <HospitalAdvice {...{ groupId, morning, hospital, advised, mayReport }} />}
        </div>
        <div className="grid grid-cols-1 gap-4 xl:gap-5">
          {advised && (
            <>
              <NursesCard outlook={advised.outlook} settingsPage={to.page("advice/nursing", { group: groupId })} />
              <LikelyActions likelyActions={advised.likelyActions} />
              <OutlookCard hospitals={[hospital]} />
            </>
          )}
          {authority && <UnitList groupId={groupId} hospital={hospital} mayReport={mayReport} />}
          <ButtonLink href={to.brief(groupId, { hospital: code })}>Daily brief, and earlier days</ButtonLink>
        </div>
      </div>
      <Provenance authority={authority} advice={advice} />
    </>
  );
}
