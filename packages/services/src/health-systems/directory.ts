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

export async function listHealthSystems(platform: Platform): Promise<HealthSystem[]> {
  const entries = await platform.db.shared((tx) => tx.directoryEntry.findMany({ orderBy: { slug: "asc" } }));
  const healthSystems: HealthSystem[] = [];
  for (const { healthSystemId } of entries) healthSystems.push(await load(platform, healthSystemId));
  return healthSystems;
}
