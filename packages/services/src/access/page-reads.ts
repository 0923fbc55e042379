import { setImmediate as nextTurn } from "node:timers/promises";
import type { Transaction } from "@surgeplan/db";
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

  async function runWaiting(tx: Transaction): Promise<void> {
    while (waiting[0]) {
      await waiting[0].run(tx);
      waiting.shift();
      // Whoever asked may be about to ask for more.
      if (waiting.length === 0) await nextTurn();
    }
  }

  async function serve(): Promise<void> {
    serving = true;
    while (waiting.length > 0) {
      await platform.db.inHealthSystem(healthSystem.id, runWaiting).catch((error) => waiting.shift()?.fail(error));
    }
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
