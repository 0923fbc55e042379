import type { Problem } from "@surgeplan/domain";
import type { Yardsticks } from "@surgeplan/solver";
import type { Effort } from "../find-plan.ts";
import type { Yardstick } from "./schema.ts";

/** Limited by work, not time: on a busy machine a hurried yardstick would flatter the plan. */
const YARDSTICK_EFFORT = { work: 1, seconds: 120 };

export function yardstickOf({ cost, surgeBedDays, shortagePatientDays }: Yardstick): Yardstick {
  return { cost, surgeBedDays, shortagePatientDays };
}

export async function solveYardsticks(
  problem: Problem,
  { seed, threads }: Effort,
  signal?: AbortSignal,
): Promise<Yardsticks> {
  const { yardsticks } = await import("@surgeplan/solver");
  return yardsticks(problem, { ...YARDSTICK_EFFORT, seed, threads, signal });
}
