import { addDays, formatDates, formatInstant } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EnterGroup } from "~/client/workspace.tsx";
import { JobProgress } from "~/features/jobs/job-progress.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { RunActions } from "~/features/plan/run-actions.tsx";
import { RunBadges } from "~/features/plan/status-badge.tsx";
import { paths } from "~/shell/paths.ts";
import { Fault } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { Tabs } from "~/ui/tabs.tsx";

type Props = Pick<PlanPageProps, "params"> & { children: ReactNode };

const TABS: { label: string; tab?: string }[] = [{ label: "Overview" }];

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await loadPlan(props)).run.name };
}

export default async function PlanLayout(props: Props): Promise<ReactNode> {
  const { run, healthSystem } = await loadPlan(props);
  const { figures } = run;
  const to = paths(healthSystem.slug);
  return (
    <>
      <EnterGroup id={run.groupId} />
      <PageHeader title={run.name} badges={<RunBadges run={run} />} action={<RunActions run={run} />}>
        {figures && `${formatDates(figures.start, addDays(figures.start, figures.days - 1))} · `}
        {run.createdBy}, {formatInstant(run.createdAt, healthSystem.timeZone)} · data version {run.version}
      </PageHeader>
      {!run.job.ended && <JobProgress job={run.job} title="Making the plan" />}
      <Fault message={run.job.failure} />
      {figures && (
        <Tabs label="This plan" tabs={TABS.map(({ label, tab }) => ({ label, href: to.plan(run.id, tab) }))} />
      )}
      {props.children}
    </>
  );
}
