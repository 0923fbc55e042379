import { formatInstant, hospitalNames } from "@surgeplan/domain";
import { Copy, FileSpreadsheet, FileText } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EnterGroup } from "~/client/workspace.tsx";
import { JobOutcome } from "~/features/jobs/job-outcome.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { periodOfRun } from "~/features/plan/plan-dates.ts";
import { RerunButton } from "~/features/plan/plan-requests.tsx";
import { RunBadges } from "~/features/plan/status-badge.tsx";
import { RenameButton } from "~/features/scenario/rename-button.tsx";
import { paths } from "~/shell/paths.ts";
import { ButtonLink, DownloadLink } from "~/ui/button.tsx";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { Tabs } from "~/ui/tabs.tsx";

type Props = Pick<PlanPageProps, "params"> & { children: ReactNode };

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await loadPlan(props)).run.name };
}

export default async function PlanLayout(props: Props): Promise<ReactNode> {
  const { api, run, healthSystem, may } = await loadPlan(props);
  const { id: runId, figures, settings, status } = run;
  const to = paths(healthSystem.slug);
  const nameOf = run.job.failure ? hospitalNames((await api.data.get({ groupId: run.groupId })).hospitals) : undefined;
  const tabs = [
    { label: "Overview" },
    { label: "Units", tab: "units" },
    { label: "Transfers", tab: "transfers" },
    { label: "Risk", tab: "risk" },
    settings.rules.transfers && { label: "Trade-off", tab: "trade-off" },
    may("plan.run") && { label: "Edit", tab: "edit" },
    ["adopted", "superseded", "ended"].includes(status) && { label: "What happened", tab: "outcome" },
    { label: "Details", tab: "details" },
  ].flatMap((entry) => (entry ? { label: entry.label, href: to.plan(runId, entry.tab) } : []));
  const actions = (
    <>
      {figures && (
        <>
          <DownloadLink variant="quiet" href={to.download("plan.pdf", { runId })}>
            <FileText /> PDF
          </DownloadLink>
          <DownloadLink variant="quiet" href={to.download("plan.xlsx", { runId })}>
            <FileSpreadsheet /> Excel
          </DownloadLink>
        </>
      )}
      {may("plan.run") && <RenameButton runId={runId} name={run.name} archived={run.archived} />}
      {may("plan.run") && (
        <ButtonLink href={to.newScenario(run.groupId, { copy: runId })}>
          <Copy /> Copy and change
        </ButtonLink>
      )}
    </>
  );
  return (
    <>
      <EnterGroup id={run.groupId} />
      <PageHeader title={run.name} badges={<RunBadges run={run} />} action={actions}>
        {figures && `${periodOfRun(run)} · `}
        {run.createdBy}, {formatInstant(run.createdAt, healthSystem.timeZone)}
      </PageHeader>
      <JobOutcome job={run.job} title="Making the plan" nameOf={nameOf} />
      {run.outOfDate && (
        <Notice action={<RerunButton runId={runId} />}>
          The data has moved on since this was made. It still shows its own data, version {run.version}.
        </Notice>
      )}
      {figures && <Tabs label="This plan" tabs={tabs} />}
      {props.children}
    </>
  );
}
