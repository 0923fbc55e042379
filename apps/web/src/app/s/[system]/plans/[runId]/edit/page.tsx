import type { ReactNode } from "react";
import { PlanEditor } from "~/features/edit/plan-editor.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";

export default async function EditTab(props: PlanPageProps): Promise<ReactNode> {
  const { run, plan } = await loadPlan(props);
  return plan && <PlanEditor run={run} plan={plan} />;
}
