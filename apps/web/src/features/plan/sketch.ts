import type { PlanSketch } from "@surgeplan/services/plans";
import { type Packable, pack } from "~/charts/packed.ts";

export type Sketch = Packable<PlanSketch>;

/** What the charts need of a plan. Its reasons, which they do not, make up half of its bytes. */
export function sketchOf({ figures, hospitals, transfers }: PlanSketch): Sketch {
  return pack({ figures, hospitals, transfers });
}
