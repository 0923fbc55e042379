import { setTimeout as sleep } from "node:timers/promises";
import type { HealthSystem } from "../access/actor.ts";
import { inTransaction } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";

export const HEALTH_SYSTEM_FIELDS = { id: true, slug: true, name: true, timeZone: true, synthetic: true } as const;

function load(platform: Platform, id: string): Promise<HealthSystem> {
  return inTransaction(platform, id, ({ tx }) => tx.healthSystem.findFirstOrThrow({ select: HEALTH_SYSTEM_FIELDS }));
}

export async function findHealthSystem(platform: Platform, slug: string): Promise<HealthSystem | undefined> {
  if (!/^[a-z0-9-]+$/.test(slug)) return undefined;
  const entry = await platform.db.shared((tx) => tx.directoryEntry.findUnique({ where: { slug } }));
  return entry ? load(platform, entry.healthSystemId) : undefined;
}

/** How a round of all health systems is spread out, so that it never crowds out the pages. */
export interface Pace {
  /** The rests between systems add up to no more than this. */
  withinMs: number;
  /** Ends the round early. */
  stopping: AbortSignal;
}

/** Enough to keep a round to a few hundredths of a core. */
const LONGEST_REST_MS = 400;

export async function* eachHealthSystem(platform: Platform, pace?: Pace): AsyncGenerator<HealthSystem> {
  const entries = await platform.db.shared((tx) => tx.directoryEntry.findMany({ orderBy: { slug: "asc" } }));
  for (const [index, { healthSystemId }] of entries.entries()) {
    if (pace && index > 0) await sleep(Math.min(LONGEST_REST_MS, pace.withinMs / entries.length));
    if (pace?.stopping.aborted) return;
    yield await load(platform, healthSystemId);
  }
}

export async function listHealthSystems(platform: Platform): Promise<HealthSystem[]> {
  const healthSystems: HealthSystem[] = [];
  for await (const healthSystem of eachHealthSystem(platform)) healthSystems.push(healthSystem);
  return healthSystems;
}
