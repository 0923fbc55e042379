import { may, type Permission, Refusal } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import type { Actor, Agent } from "../access/actor.ts";
import { type Change, inChange, inTransaction } from "../access/transaction.ts";
import { HEALTH_SYSTEM_FIELDS } from "../health-systems/directory.ts";
import type { Platform } from "../platform.ts";
import { healthSystemOfKey, keyRoleSchema } from "./keys.ts";

export const REQUESTS_A_MINUTE = 60;

/** Whatever its role, a key can never run, submit, sign or adopt a plan. */
const OPEN_TO_KEYS: readonly Permission[] = ["data.read", "data.change", "count.enter", "plan.read"];

export interface Operation {
  id: string;
  /** Completes "called the API to …" in the audit log. */
  name: string;
  permission: Permission;
  path: string;
}

/** Counts a request in the database, so that the limit holds across web processes. */
async function countRequest({ tx, platform }: Change, id: string): Promise<{ requests: number; revoked: boolean }> {
  const minute = Math.floor(platform.now().getTime() / 60_000);
  const [counted] = await tx.$queryRaw<{ requests: number; revoked: boolean }[]>`
    UPDATE api_key SET
      requests = CASE WHEN minute < ${minute} THEN 1 ELSE requests + 1 END, minute = greatest(minute, ${minute})
    WHERE id = ${id}::uuid RETURNING requests, revoked_at IS NOT NULL AS revoked`;
  if (!counted) throw new Error("Keys are never deleted");
  return counted;
}

/** Returns its refusal instead of throwing it, so that the count and the event are kept. */
async function checkIn(change: Change, roles: Actor["roles"], operation: Operation): Promise<Refusal | undefined> {
  const { tx, agent, platform, record } = change;
  const { id, name, permission, path } = operation;
  const { requests, revoked } = await countRequest(change, agent.id);
  const refuse = (refusal: Refusal): Refusal => {
    // One event says that the limit was passed. More would let a runaway job flood the log.
    if (requests <= REQUESTS_A_MINUTE + 1)
      record({ kind: "key.refused", object: { id, name }, after: { path, reason: refusal.message } });
    return refusal;
  };
  if (revoked) return refuse(new Refusal("signed-out", "This key has been revoked."));
  if (requests > REQUESTS_A_MINUTE)
    return refuse(new Refusal("too-many-requests", `A key may make ${REQUESTS_A_MINUTE} requests a minute.`));
  if (!OPEN_TO_KEYS.includes(permission)) return refuse(new Refusal("forbidden", "No key may do this."));
  if (!may(roles, permission)) return refuse(new Refusal("forbidden", "This needs a key with the planner role."));
  await tx.apiKey.updateMany({ where: { id: agent.id }, data: { lastUsedAt: platform.now() } });
  record({ kind: "key.used", object: { id, name }, after: { path } });
  return undefined;
}

/** Who a key acts as, for one operation. */
export async function admitKey(platform: Platform, secret: string, operation: Operation): Promise<Actor> {
  const healthSystemId = healthSystemOfKey(secret);
  const holder =
    healthSystemId &&
    (await inTransaction(platform, healthSystemId, async ({ tx }) => {
      const key = await tx.apiKey.findFirst({ where: { sha256: sha256(secret) } });
      const healthSystem = await tx.healthSystem.findFirst({
        where: { id: healthSystemId },
        select: HEALTH_SYSTEM_FIELDS,
      });
      return key && healthSystem && { key, healthSystem };
    }));
  if (!holder) throw new Refusal("signed-out", 'This needs a valid key, sent as "Authorization: Bearer KEY".');
  const { key, healthSystem } = holder;
  const agent: Agent = { type: "api-key", id: key.id, name: `${key.name} (API key)` };
  const roles = [keyRoleSchema.parse(key.role)];
  const refusal = await inChange(platform, healthSystem.id, agent, (change) => checkIn(change, roles, operation));
  if (refusal) throw refusal;
  return { platform, healthSystem, agent, roles };
}
