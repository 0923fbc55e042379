import type { ReactNode } from "react";
import { SurgeLevels } from "~/features/plan/heatmaps.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { OpeningReasons } from "~/features/plan/reasons.tsx";
import { sketchOf } from "~/features/plan/sketch.ts";
import { UnitTimeline } from "~/features/plan/unit-timeline.tsx";

export default async function UnitsTab(props: PlanPageProps): Promise<ReactNode> {
  const { plan } = await loadPlan(props);
  if (!plan) return null;
  const sketch = sketchOf(plan);
  return (
    <>
      <SurgeLevels sketch={sketch} />
      <UnitTimeline sketch={sketch} />
      <OpeningReasons plan={plan} />
    </>
  );
}
