import { setTimeout as sleep } from "node:timers/promises";
import { isDatabaseAway, timeLimit } from "@surgeplan/db";
import type { Platform } from "./platform.ts";

export { isDatabaseAway };

const PING_MS = 2_000;
export const RETRY_MS = 1_000;
/** Longer than a restart or a failover takes. */
const PATIENCE_MS = 60_000;

/** PostgreSQL's codes for "too many connections" and "starting up": the settings are right, and the moment is wrong. */
const NOT_NOW = ["53300", "57P03"];

/** Rejects if `answer` takes longer than `limitMs`. What was asked for goes on regardless. */
export async function within<Result>(limitMs: number, what: string, answer: Promise<Result>): Promise<Result> {
  const { promise: overdue, reject } = Promise.withResolvers<never>();
  using _ = timeLimit(limitMs, () => reject(new Error(`${what} did not answer within ${limitMs / 1000} s`)));
  return await Promise.race([answer, overdue]);
}

/** Pings the database until `stopping`, which frees work that waits on a dead connection. Logs each change, of cause too. */
export async function watchDatabase({ db, log }: Platform, stopping: AbortSignal): Promise<void> {
  let cause: string | undefined;
  while (!stopping.aborted) {
    try {
      await db.ping();
      if (cause) log.warn("The database is back");
      cause = undefined;
    } catch (err) {
      if (cause !== String(err)) log.error({ err }, "The database is away");
      cause = String(err);
    }
    await sleep(PING_MS, undefined, { signal: stopping }).catch(() => {});
  }
}

/** For work that is safe to repeat, and that nobody is waiting at a page for. */
export async function outlastingOutage<Result>(work: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isDatabaseAway(error) || performance.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}

/** For a process's first connections. Waits for as long as the server says "not now". */
export async function onceAdmitted<Result>(log: Platform["log"], connect: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await connect();
    } catch (err) {
      if (!(err instanceof Error && "code" in err && NOT_NOW.includes(String(err.code)))) throw err;
      if (attempt === 1) log.warn({ err }, "Waiting for the database to take a connection");
      await sleep(RETRY_MS);
    }
  }
}
