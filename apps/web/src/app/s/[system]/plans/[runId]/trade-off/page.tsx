import { formatCount } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { JobOutcome } from "~/features/jobs/job-outcome.tsx";
import { BedsChart } from "~/features/plan/beds-chart.tsx";
import { FlowMap } from "~/features/plan/flow-map.tsx";
import { FrontierChart } from "~/features/plan/frontier-chart.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { FrontierButton, KeepPointButton } from "~/features/plan/plan-requests.tsx";
import { sketchOf } from "~/features/plan/sketch.ts";
import { UnitTimeline } from "~/features/plan/unit-timeline.tsx";
import { readQuery } from "~/server/group-page.ts";
import { EmptyState } from "~/ui/empty-state.tsx";

export default async function TradeOffTab(props: PlanPageProps): Promise<ReactNode> {
  const { api, plan, may } = await loadPlan(props);
  if (!plan) return null;
  const { runId } = plan;
  const { transfers } = await readQuery(props);
  const maxTransfers = transfers ? Number(transfers) : undefined;
  const { unfinished, latest } = await api.plans.frontier({ runId, maxTransfers });
  const chosen = latest?.result.chosen;
  const sketch = chosen && sketchOf(chosen);
  return (
    <>
      <JobOutcome job={unfinished} title="Working out the trade-off" />
      {!latest && unfinished?.ended !== false && (
        <EmptyState title="How many surge beds does each transfer save?" action={<FrontierButton runId={runId} />}>
          {may("plan.run") ? "Have" : "A planner can have"} this scenario planned under six limits on transfers. It
          takes about 20 seconds.
        </EmptyState>
      )}
      {latest && <FrontierChart points={latest.result.points} chosen={maxTransfers} own={plan.figures} />}
      {chosen && sketch && maxTransfers !== undefined && (
        <>
          <div className="flex flex-wrap items-center justify-between gap-3">
            <p className="text-lg">
              With {formatCount(chosen.figures.transfers, "transfer")}, the chosen plan needs{" "}
              {formatCount(chosen.figures.surgeBedDays, "surge bed-day")}.
            </p>
            <KeepPointButton runId={runId} maxTransfers={maxTransfers} />
          </div>
          <BedsChart sketch={sketch} />
          <UnitTimeline sketch={sketch} />
          <FlowMap sketch={sketch} />
        </>
      )}
    </>
  );
}
