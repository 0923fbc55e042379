import { sha256 } from "@surgeplan/ledger";
import type { HealthSystem } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import { inTransaction } from "../access/transaction.ts";
import { findGroup } from "../data/patient-groups.ts";
import { findHealthSystem } from "../health-systems/directory.ts";
import { loadMorning, type Morning } from "../mornings/get-morning.ts";
import type { Platform } from "../platform.ts";
import { loadToday, type Today } from "../today/get-today.ts";

export interface Wall {
  healthSystem: HealthSystem;
  groupName: string;
  readAt: string;
  morning: Morning;
  /** Given when no authority is in force. */
  today: Today | null;
}

/** All that a wall screen's token opens. A screen is never an actor, so no use case can be called with it. */
export async function loadWall(platform: Platform, slug: string, token: string): Promise<Wall | undefined> {
  const healthSystem = await findHealthSystem(platform, slug);
  if (!healthSystem) return undefined;
  return inTransaction(platform, healthSystem.id, async (reading) => {
    const screen = await reading.tx.screen.findFirst({ where: { tokenHash: sha256(token), revokedAt: null } });
    if (!screen) return undefined;
    const group = await findGroup(reading, screen.patientGroupId);
    const date = todayFor({ healthSystem, platform });
    const morning = await loadMorning(reading, group.id, date);
    const today = morning.authority ? null : await loadToday(reading, group.id, date);
    return { healthSystem, groupName: group.name, readAt: platform.now().toISOString(), morning, today };
  });
}
