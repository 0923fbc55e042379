import type { ReactNode } from "react";
import { FlowMap } from "~/features/plan/flow-map.tsx";
import { TransfersByDay } from "~/features/plan/heatmaps.tsx";
import { LoadChart } from "~/features/plan/load-chart.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { TransferReasons } from "~/features/plan/reasons.tsx";
import { sketchOf } from "~/features/plan/sketch.ts";

export default async function TransfersTab(props: PlanPageProps): Promise<ReactNode> {
  const { plan } = await loadPlan(props);
  if (!plan) return null;
  const sketch = sketchOf(plan);
  return (
    <>
      <LoadChart plan={plan} />
      <FlowMap sketch={sketch} />
      {plan.transfers.length > 0 && <TransfersByDay sketch={sketch} />}
      <TransferReasons plan={plan} />
    </>
  );
}
