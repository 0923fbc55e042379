import { randomBytes } from "node:crypto";
import type { Row } from "@surgeplan/db";
import { nameSchema, Refusal } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import { takeAdvisoryLock } from "../access/transaction.ts";
import { defineChange, defineRead, found } from "../access/use-case.ts";

export const keyRoleSchema = z.enum(["planner", "viewer"]);

export interface ApiKey {
  id: string;
  name: string;
  role: z.output<typeof keyRoleSchema>;
  ending: string;
  createdBy: string;
  createdAt: string;
  lastUsedAt: string | null;
  revokedAt: string | null;
}

const KEY = /^surgeplan_([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})_[0-9a-f]{64}$/;

/** A key names its health system, so that it can be looked up behind that system's fence like any other row. */
export function healthSystemOfKey(secret: string): string | undefined {
  return KEY.exec(secret)?.[1];
}

function toApiKey({ id, name, role, ending, createdBy, createdAt, lastUsedAt, revokedAt }: Row.ApiKey): ApiKey {
  return {
    id,
    name,
    role: keyRoleSchema.parse(role),
    ending,
    createdBy,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
    revokedAt: revokedAt?.toISOString() ?? null,
  };
}

export const listKeys = defineRead(
  { permission: "system.manage", input: z.void() },
  async ({ tx }): Promise<ApiKey[]> =>
    (await tx.apiKey.findMany({ orderBy: [{ revokedAt: { sort: "desc", nulls: "first" } }, { id: "desc" }] })).map(
      toApiKey,
    ),
);

/** The secret is returned this once. It has 256 random bits, so a plain hash is enough to store. */
export const createKey = defineChange(
  { permission: "system.manage", input: z.object({ name: nameSchema, role: keyRoleSchema }) },
  async (change, { name, role }): Promise<ApiKey & { secret: string }> => {
    const { tx, healthSystemId, agent, platform, record } = change;
    await takeAdvisoryLock(change, "api-keys");
    if (await tx.apiKey.findFirst({ where: { name, revokedAt: null } }))
      throw new Refusal("conflict", `There is already a key called "${name}".`);
    const secret = `surgeplan_${healthSystemId}_${randomBytes(32).toString("hex")}`;
    const made = { createdBy: agent.name, createdAt: platform.now() };
    const key = await tx.apiKey.create({
      data: { healthSystemId, name, role, sha256: sha256(secret), ending: secret.slice(-4), ...made },
    });
    record({ kind: "key.created", object: { id: key.id, name }, after: { role } });
    return { ...toApiKey(key), secret };
  },
);

export const revokeKey = defineChange(
  { permission: "system.manage", input: z.object({ keyId: z.uuid() }) },
  async ({ tx, platform, record }, { keyId: id }): Promise<void> => {
    const { name } = found(await tx.apiKey.findFirst({ where: { id } }), "key");
    const { count } = await tx.apiKey.updateMany({
      where: { id, revokedAt: null },
      data: { revokedAt: platform.now() },
    });
    if (count > 0) record({ kind: "key.revoked", object: { id, name } });
  },
);
