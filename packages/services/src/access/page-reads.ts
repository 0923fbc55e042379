import { setImmediate as nextTurn } from "node:timers/promises";
import { isDatabaseAway, type Transaction } from "@surgeplan/db";
import type { Actor, PageReads } from "./actor.ts";

interface Read {
  run(tx: Transaction): Promise<void>;
  fail(error: unknown): void;
}

/**
 * Runs reads one after another in one transaction, which ends as soon as none is waiting. Each statement still sees
 * what is committed when it starts. A read that fails ends the transaction, and those behind it get a new one.
 */
function sharedTransaction({ platform, healthSystem }: Actor): PageReads["transact"] {
  const waiting: Read[] = [];
  let serving = false;

  async function runWaiting(): Promise<void> {
    let began = false;
    let running: Read | undefined;
    try {
      await platform.db.inHealthSystem(healthSystem.id, async (tx) => {
        began = true;
        for (running = waiting.shift(); running; running = waiting.shift()) {
          await running.run(tx);
          // Whoever asked may be about to ask for more.
          if (waiting.length === 0) await nextTurn();
        }
      });
    } catch (error) {
      running?.fail(error);
      // Each would otherwise wait out its own time limit, one after another.
      if (!began || isDatabaseAway(error)) for (const read of waiting.splice(0)) read.fail(error);
    }
  }

  async function serve(): Promise<void> {
    serving = true;
    while (waiting.length > 0) await runWaiting();
    serving = false;
  }

  return (work) =>
    new Promise((resolve, fail) => {
      waiting.push({ run: async (tx) => resolve(await work(tx)), fail });
      if (!serving) void serve();
    });
}

/** The same actor, for drawing one page: its reads share a transaction and what they load. */
export function forOnePage(actor: Actor): Actor {
  return { ...actor, page: { loaded: new Map(), transact: sharedTransaction(actor) } };
}
