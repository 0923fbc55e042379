import { availableParallelism } from "node:os";
import type { Candidate } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { sizeOf } from "../search/scale.ts";
import { HURRIED, SIZE } from "../tuning.ts";
import type { ThreadRole } from "./messages.ts";

export function rolesOf(threads: number): ThreadRole[] {
  return threads === 1 ? ["both"] : ["prove", "assist", ...new Array<ThreadRole>(threads - 2).fill("search")];
}

/** Each thread has its code compiled afresh, on another core. In a short solve a second thread would take that core. */
export function isTooShortToShare(seconds: number): boolean {
  return seconds < HURRIED.secondsAlone && availableParallelism() < HURRIED.coresToShare;
}

/** HiGHS is worth a thread, however short the time, where the shortage may not be least or where it can finish. */
export function needsHighs(instance: Instance, start: Candidate, seconds: number): boolean {
  const canFinish = instance.network.budget === 0 && seconds >= HURRIED.secondsToLoadHighs;
  return start.shortage > 0 || sizeOf(instance) <= SIZE.tiny || canFinish;
}
