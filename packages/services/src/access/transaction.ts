import type { Transaction } from "@surgeplan/db";
import { appendEvents, type NewEvent } from "../audit/append-events.ts";
import type { Platform } from "../platform.ts";
import type { Agent, Loaded } from "./actor.ts";

/** A transaction fenced to one health system. */
export interface Reading {
  tx: Transaction;
  platform: Platform;
  healthSystemId: string;
  /** Present only where nothing is changed. */
  loaded?: Loaded;
}

export interface Change extends Reading {
  agent: Agent;
  /** Adds an audit event that commits with this change, or not at all. */
  record(event: NewEvent): void;
}

export function inTransaction<Result>(
  platform: Platform,
  healthSystemId: string,
  work: (reading: Reading) => Promise<Result>,
): Promise<Result> {
  return platform.db.inHealthSystem(healthSystemId, (tx) => work({ tx, platform, healthSystemId }));
}

export function inChange<Result>(
  platform: Platform,
  healthSystemId: string,
  agent: Agent,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  return inTransaction(platform, healthSystemId, async (reading) => {
    const events: NewEvent[] = [];
    const result = await work({ ...reading, agent, record: (event) => void events.push(event) });
    // Appending locks the log. Doing it last keeps that lock brief and never held while waiting for another.
    await appendEvents(reading.tx, { healthSystemId, agent, now: platform.now }, events);
    return result;
  });
}

/** Makes other transactions that name the same `subject` in this health system wait until this one ends. */
export async function takeAdvisoryLock({ tx, healthSystemId }: Reading, subject: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`${healthSystemId}/${subject}`}, 0))`;
}
