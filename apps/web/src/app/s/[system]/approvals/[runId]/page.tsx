import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { EnterGroup } from "~/client/workspace.tsx";
import { AlternativesCard } from "~/features/approval/alternatives-card.tsx";
import { ApprovalCard } from "~/features/approval/approval-card.tsx";
import { ChangesCard } from "~/features/approval/changes-card.tsx";
import { Comments } from "~/features/approval/comments.tsx";
import { DataCard } from "~/features/approval/data-card.tsx";
import { RiskCard } from "~/features/approval/risk-card.tsx";
import { RecheckCard } from "~/features/audit/recheck-card.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { periodOfRun } from "~/features/plan/plan-dates.ts";
import { PlanSummary } from "~/features/plan/plan-summary.tsx";
import { SettingsCard } from "~/features/plan/settings-card.tsx";
import { sketchOf } from "~/features/plan/sketch.ts";
import { RunBadges } from "~/features/plan/status-badge.tsx";
import { UnitTimeline } from "~/features/plan/unit-timeline.tsx";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export async function generateMetadata(props: PlanPageProps): Promise<Metadata> {
  return { title: `Review: ${(await loadPlan(props)).run.name}` };
}

export default async function ReviewPage(props: PlanPageProps): Promise<ReactNode> {
  const { api, run, plan, healthSystem, today, may } = await loadPlan(props);
  const to = paths(healthSystem.slug);
  if (!plan) redirect(to.plan(run.id));
  const { runId } = plan;
  const [proposal, review] = await Promise.all([api.proposals.get({ runId }), api.proposals.review({ runId })]);
  const undecided = ["draft", "submitted", "approved"].includes(proposal.status);
  return (
    <>
      <EnterGroup id={run.groupId} />
      <PageHeader
        title={run.name}
        badges={<RunBadges run={run} />}
        action={<ButtonLink href={to.plan(runId)}>The whole plan</ButtonLink>}
      >
        {review.groupName} · {periodOfRun(run)} · made by {run.createdBy}
      </PageHeader>
      <PlanSummary plan={plan} />

      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="grid grid-cols-1 gap-5">
          {undecided && <ChangesCard review={review} paths={to} />}
          <RiskCard plan={plan} paths={to} />
          <DataCard
            {...{ run, plan }}
            evidence={review.evidence}
            paths={to}
            timeZone={healthSystem.timeZone}
            today={undecided ? today : undefined}
          />
        </div>
        <div className="grid grid-cols-1 gap-5">
          <ApprovalCard runId={runId} proposal={proposal} />
          <Comments runId={runId} comments={proposal.comments} />
          {may("audit.read") && <RecheckCard runId={runId} />}
        </div>
      </div>
      <AlternativesCard title="Other scenarios considered" run={run} others={review.alternatives} paths={to} />
      <UnitTimeline sketch={sketchOf(plan)} />
      <SettingsCard run={run} plan={plan} />
    </>
  );
}
