import { formatDate, formatDay } from "@surgeplan/domain";
import type { Today } from "@surgeplan/services/today";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { ActionList } from "~/features/today/action-list.tsx";
import { AwaitingMe } from "~/features/today/awaiting-me.tsx";
import { FirstSteps } from "~/features/today/first-steps.tsx";
import { Freshness, Headline } from "~/features/today/headline.tsx";
import { HospitalBoard } from "~/features/today/hospital-board.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { type Paths, paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Today" };

const MOST_ACTIONS = 6;

function PlanToday({
  today: { plan, actions, date },
  to,
  groupId,
}: {
  today: Today;
  to: Paths;
  groupId: string;
}): ReactNode {
  if (!plan) {
    return (
      <Card
        title="No plan is in force"
        description="Once a plan is approved and adopted, what it asks for each day shows here."
      >
        <div>
          <ButtonLink href={to.scenarios(groupId)}>See the scenarios</ButtonLink>
        </div>
      </Card>
    );
  }
  // Each transfer is listed once here, at its sender. The briefs have both ends.
  const asked = actions.filter(({ kind }) => kind !== "expect");
  const [now, next] = [asked.filter((action) => action.date === date), asked.filter((action) => action.date > date)];
  return (
    <Card
      title="What the plan asks for today"
      description={
        <>
          <TextLink href={to.plan(plan.runId)}>{plan.name}</TextLink> is in force until {formatDay(plan.lastDay)}.
        </>
      }
    >
      {now.length > 0 ? (
        <ActionList runId={plan.runId} actions={now} most={MOST_ACTIONS} />
      ) : (
        <p>Nothing changes today.</p>
      )}
      {next.length > 0 && (
        <details open={now.length + next.length <= 8} className="group border-t pt-3">
          <summary className="font-medium text-muted group-open:mb-3">The next three days ({next.length})</summary>
          <ActionList runId={plan.runId} actions={next} most={MOST_ACTIONS} withDates />
        </details>
      )}
      <ButtonLink href={to.brief(groupId)}>Each hospital's daily brief</ButtonLink>
    </Card>
  );
}

export default async function TodayPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem, may } = await requireMember((await props.params).system);
  const to = paths(healthSystem.slug);
  if ((await api.data.groups()).length === 0) {
    return (
      <>
        <PageHeader title={`Welcome to ${healthSystem.name}`}>
          Surgeplan recommends which units to open when, and how many arriving patients to send where.
        </PageHeader>
        <FirstSteps paths={to} group={undefined} isPlanner={may("data.change")} />
      </>
    );
  }
  const { group } = await requireGroup(props);
  const today = await api.today.get({ groupId: group.id });
  const addNumbers = may("data.change") && today.dataTo && (
    <ButtonLink href={to.page("data/day", { group: group.id })}>Add today's numbers</ButtonLink>
  );
  return (
    <>
      <KeepFresh seconds={today.forecast.unfinished?.ended === false ? 3 : 60} />
      <PageHeader title="Today" badges={<Freshness today={today} />} action={addNumbers}>
        {formatDate(today.date)} · {group.name}
      </PageHeader>
      {!today.hasScenarios && <FirstSteps paths={to} group={{ id: group.id, today }} isPlanner={may("data.change")} />}
      {today.dataTo && today.hasUnits && (
        <>
          <Headline today={today} />
          {today.departures.map(({ hospital, side, text }) => (
            <Notice key={hospital} tone={side === "above" ? "danger" : "accent"}>
              {text}
            </Notice>
          ))}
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
            <HospitalBoard today={today} />
          </div>
        </>
      )}
    </>
  );
}
