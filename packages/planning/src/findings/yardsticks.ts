import type { Problem } from "@surgeplan/domain";
import type { Yardsticks } from "@surgeplan/solver";
import { type Effort, isRepeatable } from "../find-plan.ts";
import type { Yardstick } from "./schema.ts";

/** Limited by work, not time: on a busy machine a hurried yardstick would flatter the plan. */
const YARDSTICK_WORK = 1;
/** A planner who set a time must not wait without end. A repeatable run cannot heed the clock at all. */
const MOST_SECONDS = 120;

export function yardstickOf({ cost, surgeBedDays, shortagePatientDays }: Yardstick): Yardstick {
  return { cost, surgeBedDays, shortagePatientDays };
}

export async function solveYardsticks(problem: Problem, effort: Effort, signal?: AbortSignal): Promise<Yardsticks> {
  const { yardsticks } = await import("@surgeplan/solver");
  const seconds = isRepeatable(effort) ? undefined : MOST_SECONDS;
  return yardsticks(problem, { ...effort, work: YARDSTICK_WORK, seconds, signal });
}
