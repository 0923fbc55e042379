import { formatDate, formatDates, type IsoDate } from "@surgeplan/domain";
import type { InForce } from "@surgeplan/services/audit";
import type { ReactNode } from "react";
import { AlternativesCard } from "~/features/approval/alternatives-card.tsx";
import { Comments } from "~/features/approval/comments.tsx";
import { DataCard } from "~/features/approval/data-card.tsx";
import { RiskCard } from "~/features/approval/risk-card.tsx";
import { StepList } from "~/features/approval/step-list.tsx";
import { BedsChart } from "~/features/plan/beds-chart.tsx";
import { PlanSummary } from "~/features/plan/plan-summary.tsx";
import { SettingsCard } from "~/features/plan/settings-card.tsx";
import { sketchOf } from "~/features/plan/sketch.ts";
import { UnitTimeline } from "~/features/plan/unit-timeline.tsx";
import { ActionList } from "~/features/today/action-list.tsx";
import type { Member } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { RecheckCard } from "./recheck-card.tsx";

const ACTIONS_AT_FIRST = 8;

interface Props {
  member: Member;
  runId: string;
  date: IsoDate;
  actions: InForce["actions"];
}

/** Everything on record about an adopted plan. */
export async function PlanRecord({ member: { api, healthSystem }, runId, date, actions }: Props): Promise<ReactNode> {
  const [run, plan, proposal, review] = await Promise.all([
    api.plans.getRun({ runId }),
    api.plans.get({ runId }),
    api.proposals.get({ runId }),
    api.proposals.review({ runId }),
  ]);
  const { timeZone, slug } = healthSystem;
  const to = paths(slug);
  const sketch = sketchOf(plan);
  const thatDay = actions.filter((action) => action.date === date);
  const otherDays = actions.filter((action) => action.date !== date);
  return (
    <>
      <div>
        <h2 className="font-semibold text-xl tracking-tight">
          <TextLink href={to.plan(runId)}>{run.name}</TextLink> was in force on {formatDate(date)}
        </h2>
        <p className="mt-1 text-muted">
          {proposal.inForce && `In force ${formatDates(proposal.inForce.from, proposal.inForce.until)} · `}
          made by {run.createdBy} · <TextLink href={to.audit({ object: runId })}>its events</TextLink>
        </p>
      </div>
      <PlanSummary plan={plan} />
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-2">
        <div className="grid grid-cols-1 gap-5">
          <Card title="Signatures and steps">
            <StepList steps={proposal.steps} timeZone={timeZone} inFull />
          </Card>
          <Comments runId={runId} comments={proposal.comments} />
          <Card
            title="What was asked, and what was done"
            description={
              thatDay.length === 0
                ? "The plan asked for no change on this day."
                : "An action with no answer beneath it was never reported on."
            }
          >
            <ActionList runId={runId} actions={thatDay} most={ACTIONS_AT_FIRST} />
            {otherDays.length > 0 && (
              <details>
                <summary className="link mb-3">Reported on its other days ({otherDays.length})</summary>
                <ActionList runId={runId} actions={otherDays} withDates />
              </details>
            )}
          </Card>
          <RecheckCard runId={runId} />
        </div>
        <div className="grid grid-cols-1 gap-5">
          <DataCard {...{ run, plan, timeZone }} evidence={review.evidence} paths={to} />
          <RiskCard plan={plan} paths={to} />
          <SettingsCard run={run} plan={plan} />
        </div>
      </div>
      <AlternativesCard title="Plans passed over" run={run} others={review.alternatives} paths={to} />
      <BedsChart sketch={sketch} />
      <UnitTimeline sketch={sketch} />
    </>
  );
}
