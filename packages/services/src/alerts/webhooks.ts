import { randomBytes } from "node:crypto";
import type { Row } from "@surgeplan/db";
import { nameSchema, typedText } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead, found } from "../access/use-case.ts";
import { SECRET_PREFIX, type WebhookKind, webhookKindSchema } from "./payloads.ts";
import { assertAllowed, sealTarget } from "./post-webhook.ts";
import { storeAlert, toWebhook } from "./raise-alert.ts";

const webhookInput = z.object({ webhookId: z.uuid() });
const addressSchema = typedText(2000).pipe(z.url({ protocol: /^https?$/, error: "is not a web address" }));

export interface Webhooks {
  webhooks: { id: string; name: string; kind: WebhookKind; host: string }[];
  /** The origins that the operator allows. */
  allowed: string[];
}

async function findWebhook({ tx }: Reading, id: string): Promise<Row.Webhook> {
  return found(await tx.webhook.findFirst({ where: { id, removedAt: null } }), "webhook");
}

export const listWebhooks = defineRead(
  { permission: "system.manage", input: z.undefined() },
  async ({ tx, platform }): Promise<Webhooks> => {
    const rows = await tx.webhook.findMany({ where: { removedAt: null }, orderBy: { id: "asc" } });
    return {
      webhooks: rows.map(({ id, name, kind, host }) => ({ id, name, host, kind: webhookKindSchema.parse(kind) })),
      allowed: platform.settings.SURGEPLAN_WEBHOOK_HOSTS,
    };
  },
);

/** A generic webhook's signing secret is returned this once. */
export const addWebhook = defineChange(
  {
    permission: "system.manage",
    input: z.object({ name: nameSchema, kind: webhookKindSchema, address: addressSchema }),
  },
  async (
    { tx, platform, healthSystemId, record },
    { name, kind, address },
  ): Promise<{ id: string; secret?: string }> => {
    const url = new URL(address);
    assertAllowed(platform, url);
    const secret = kind === "generic" ? SECRET_PREFIX + randomBytes(32).toString("base64") : undefined;
    const target = sealTarget(platform, { address, secret });
    const { id } = await tx.webhook.create({
      data: { healthSystemId, name, kind, host: url.host, target, restsUntil: platform.now() },
    });
    record({ kind: "webhook.added", object: { id, name }, after: { kind, host: url.host } });
    return { id, secret };
  },
);

/** Its address is forgotten. Its deliveries stay on record. */
export const removeWebhook = defineChange(
  { permission: "system.manage", input: webhookInput },
  async (change, { webhookId: id }): Promise<void> => {
    const { name } = await findWebhook(change, id);
    await change.tx.webhook.updateMany({ where: { id }, data: { target: "", removedAt: change.platform.now() } });
    change.record({ kind: "webhook.removed", object: { id, name } });
  },
);

/** Teams answers that all is well even when it shows nothing, so only a person can tell that a webhook works. */
export const testWebhook = defineChange(
  { permission: "system.manage", input: webhookInput },
  async (change, { webhookId }): Promise<void> => {
    const webhook = await findWebhook(change, webhookId);
    const lines = [`${change.agent.name} sent this test. Alerts for ${change.actor.healthSystem.name} will come here.`];
    await storeAlert(change, { title: "A test from Surgeplan", page: "/advice/alerts" }, lines, [
      toWebhook(webhook, lines),
    ]);
  },
);
