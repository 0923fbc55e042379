import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Actor } from "../access/actor.ts";
import { getJob, type JobState } from "./get-job.ts";

const POLL_MS = 300;

/** Yields each new state until the job ends. `currentActor` is asked every time, so lost access ends the stream. */
export async function* watchJob(
  currentActor: () => Promise<Actor>,
  jobId: string,
  signal?: AbortSignal,
): AsyncGenerator<JobState> {
  let last: JobState | undefined;
  while (!signal?.aborted) {
    const state = await getJob(await currentActor(), { jobId });
    if (!isDeepStrictEqual(state, last)) yield state;
    if (state.ended) return;
    last = state;
    await sleep(POLL_MS);
  }
}

export async function waitForJob(actor: Actor, jobId: string): Promise<JobState> {
  for await (const state of watchJob(async () => actor, jobId)) {
    if (state.ended) return state;
  }
  throw new Error("The watch ended before the job did");
}
