import { randomUUID } from "node:crypto";
import type { Row } from "@surgeplan/db";
import { isHospitalLead, reportsFor } from "@surgeplan/domain";
import type { Change } from "../access/transaction.ts";
import { canMail } from "../mail/outbox.ts";

/** One line of an alert. */
export interface Cause {
  /** The same key is never told of twice. */
  key: string[];
  /** The hospital that it concerns, unless it concerns all. */
  hospital?: string;
  text: string;
}

interface Heading {
  title: string;
  /** Within the health system's pages. */
  page: string;
}

type Recipient = Pick<Row.Delivery, "recipient" | "webhookId" | "lines">;

export function toWebhook({ id, name }: Row.Webhook, lines: string[]): Recipient {
  return { recipient: name, webhookId: id, lines };
}

/** The alert and its deliveries commit with whatever caused them, so none is lost. */
export async function storeAlert(change: Change, heading: Heading, lines: string[], to: Recipient[]): Promise<void> {
  const { tx, healthSystemId, platform, record } = change;
  const id = randomUUID();
  const now = platform.now();
  await tx.alert.create({ data: { healthSystemId, id, ...heading, lines, raisedAt: now } });
  const deliveries = to.map((recipient) => ({ healthSystemId, id: randomUUID(), alertId: id, ...recipient }));
  await tx.delivery.createMany({ data: deliveries });
  await tx.pendingDelivery.createMany({
    data: deliveries.map(({ id: deliveryId }) => ({ deliveryId, healthSystemId, dueAt: now })),
  });
  record({ kind: "alert.raised", object: { id, name: heading.title }, after: { lines, recipients: to.length } });
}

/** Planners and administrators hear of every hospital, and anyone limited to hospitals only of their own. */
async function mailboxesFor({ tx, platform }: Change, causes: Cause[]): Promise<Recipient[]> {
  if (!canMail(platform)) return [];
  const members = await tx.membership.findMany({ include: { person: { select: { email: true } } } });
  return members.flatMap(({ roles, hospitals, person }) => {
    const concerned = roles.includes("planner") || roles.includes("administrator") || isHospitalLead(roles, hospitals);
    const lines = causes.filter(({ hospital }) => !hospital || reportsFor(hospitals, hospital)).map(({ text }) => text);
    return concerned && lines.length > 0 ? { recipient: person.email, webhookId: null, lines } : [];
  });
}

/** Raises one alert of whichever causes are new. Of two workers that find the same cause, one raises it. */
export async function raiseAlert(change: Change, heading: Heading, causes: Cause[]): Promise<void> {
  if (causes.length === 0) return;
  const { tx, healthSystemId } = change;
  const keyOf = ({ key }: Cause): string => JSON.stringify(key);
  const claimed = await tx.alertCause.createManyAndReturn({
    data: causes.map((cause) => ({ healthSystemId, key: keyOf(cause) })),
    skipDuplicates: true,
  });
  const keys = new Set(claimed.map(({ key }) => key));
  const fresh = causes.filter((cause) => keys.has(keyOf(cause)));
  if (fresh.length === 0) return;
  const lines = fresh.map(({ text }) => text);
  const webhooks = await tx.webhook.findMany({ where: { removedAt: null } });
  const to = [...(await mailboxesFor(change, fresh)), ...webhooks.map((webhook) => toWebhook(webhook, lines))];
  await storeAlert(change, heading, lines, to);
}
