import type { ReactNode } from "react";
import { FlowMap } from "~/features/plan/flow-map.tsx";
import { TransfersByDay } from "~/features/plan/heatmaps.tsx";
import { LoadChart } from "~/features/plan/load-chart.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { TransferReasons } from "~/features/plan/reasons.tsx";

export default async function TransfersTab(props: PlanPageProps): Promise<ReactNode> {
  const { plan } = await loadPlan(props);
  if (!plan) return null;
  return (
    <>
      <LoadChart plan={plan} />
      <FlowMap plan={plan} />
      {plan.transfers.length > 0 && <TransfersByDay plan={plan} />}
      <TransferReasons plan={plan} />
    </>
  );
}
