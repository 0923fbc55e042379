import type { ReactNode } from "react";
import { ApprovalCard } from "~/features/approval/approval-card.tsx";
import { BedsChart } from "~/features/plan/beds-chart.tsx";
import { FlowMap } from "~/features/plan/flow-map.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { PlanSummary } from "~/features/plan/plan-summary.tsx";
import { sketchOf } from "~/features/plan/sketch.ts";
import { UnitTimeline } from "~/features/plan/unit-timeline.tsx";

export default async function PlanOverview(props: PlanPageProps): Promise<ReactNode> {
  const { api, plan } = await loadPlan(props);
  if (!plan) return null;
  const sketch = sketchOf(plan);
  return (
    <>
      <PlanSummary plan={plan} />

      <ApprovalCard runId={plan.runId} proposal={await api.proposals.get({ runId: plan.runId })} />
      <BedsChart sketch={sketch} />
      <UnitTimeline sketch={sketch} />
      <FlowMap sketch={sketch} />
    </>
  );
}
