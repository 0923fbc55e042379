import type { Row } from "@surgeplan/db";
import { SCHEDULE } from "../access/actor.ts";
import { minutesFromNow } from "../access/clock.ts";
import { type Change, inChange, inTransaction, type Reading } from "../access/transaction.ts";
import { type Mail, MailRefused } from "../mail/outbox.ts";
import type { Platform } from "../platform.ts";
import { linkTo } from "../settings.ts";
import type { Message } from "./payloads.ts";
import { postWebhook, type Setback } from "./post-webhook.ts";

/** Longer than any attempt. A worker that dies in one holds the delivery up for no more than this. */
const LEASE_MINUTES = 2;
/** The minutes to wait after each failure. After the last, the delivery has failed for good. */
const WAITS = [0.25, 1, 5, 15, 30, 60];
/** Slack allows a webhook one post a second. */
const PAUSE_SECONDS = 1;

/** Stands as a delivery's failure from the start of an attempt, so it outlives a worker that dies in it. */
const UNANSWERED = "No answer has been recorded.";
/** The one failure after which a delivery is known not to have arrived. */
const ONLY_TURNED_AWAY = "It answered 429 to each try: it is too busy.";

/** The deliveries that this process sent and could not record, as in an outage. It does not send them again. */
const sentUnrecorded = new Set<string>();

export type SendMail = (mail: Mail) => Promise<unknown>;

interface Attempt {
  delivery: Row.Delivery;
  webhook: Row.Webhook | null;
  message: Message;
}

/** Taking a delivery puts off its next try, so no other worker sends it meanwhile and a crash does not lose it. */
async function takeNext(platform: Platform): Promise<{ id: string; healthSystemId: string } | undefined> {
  const [next] = await platform.db.shared(
    (tx) => tx.$queryRaw<{ id: string; healthSystemId: string }[]>`
      UPDATE pending_delivery SET due_at = ${minutesFromNow(platform, LEASE_MINUTES)}
      WHERE delivery_id = (
        SELECT delivery_id FROM pending_delivery WHERE due_at <= ${platform.now()}
        ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
      RETURNING delivery_id AS id, health_system_id AS "healthSystemId"`,
  );
  return next;
}

/** Gives nothing if the webhook is resting. The delivery then waits its turn, and is charged no attempt. */
async function begin({ tx, platform }: Reading, id: string): Promise<Attempt | undefined> {
  const { alert, webhook, ...delivery } = await tx.delivery.findFirstOrThrow({
    where: { id },
    include: { alert: true, webhook: true },
  });
  if (webhook) {
    const { count } = await tx.webhook.updateMany({
      where: { id: webhook.id, restsUntil: { lte: platform.now() } },
      data: { restsUntil: minutesFromNow(platform, LEASE_MINUTES) },
    });
    if (count === 0) {
      const dueAt = minutesFromNow(platform, PAUSE_SECONDS / 60);
      await tx.pendingDelivery.updateMany({ where: { deliveryId: id }, data: { dueAt } });
      return undefined;
    }
  }
  const triedBefore = delivery.failure !== null && delivery.failure !== ONLY_TURNED_AWAY;
  if (!triedBefore) await tx.delivery.updateMany({ where: { id }, data: { failure: UNANSWERED } });
  const { slug, name } = await tx.healthSystem.findFirstOrThrow();
  const link = linkTo(platform.settings, `/s/${slug}${alert.page}`);
  const raisedAt = alert.raisedAt.toISOString();
  return {
    delivery,
    webhook,
    message: { id, healthSystem: name, title: alert.title, lines: delivery.lines, link, raisedAt, triedBefore },
  };
}

async function mail(send: SendMail | undefined, to: string, message: Message): Promise<Setback | undefined> {
  if (!send) return { failure: "This worker has no mail server." };
  const { id, title, lines, link } = message;
  const messageId = `<${id}@${new URL(link).hostname}>`;
  try {
    await send({ to, subject: title, text: `${lines.join("\n")}\n\n${link}\n`, messageId });
    return undefined;
  } catch (error) {
    if (error instanceof MailRefused) return { failure: "The mail server refused it.", final: true };
    return { failure: "The mail server did not take it." };
  }
}

async function finish(change: Change, { delivery, message }: Attempt, setback: Setback | undefined): Promise<void> {
  const { tx, platform, record } = change;
  const { id, alertId, webhookId, recipient } = delivery;
  const restSeconds = Math.max(PAUSE_SECONDS, setback?.restSeconds ?? 0);
  const restsUntil = minutesFromNow(platform, restSeconds / 60);
  if (webhookId) await tx.webhook.updateMany({ where: { id: webhookId }, data: { restsUntil } });

  const wait = setback && !setback.final ? WAITS[delivery.attempts] : undefined;
  const ended = setback ? "failed" : "sent";
  const status = wait === undefined ? ended : "waiting";
  const failure = setback?.turnedAway && !message.triedBefore ? ONLY_TURNED_AWAY : (setback?.failure ?? null);
  await tx.delivery.updateMany({ where: { id }, data: { status, failure, attempts: { increment: 1 } } });
  if (wait === undefined) await tx.pendingDelivery.deleteMany({ where: { deliveryId: id } });
  else {
    const dueAt = setback?.restSeconds ? restsUntil : minutesFromNow(platform, wait);
    await tx.pendingDelivery.updateMany({ where: { deliveryId: id }, data: { dueAt } });
  }
  if (status === "failed") {
    record({ kind: "alert.failed", object: { id: alertId, name: message.title }, after: { recipient, failure } });
  }
}

/**
 * Makes one attempt at the next delivery that is due, if there is one. A worker that dies between sending and saying
 * so leaves it to be sent again, under the same id or marked as such: a repeat is better than a loss.
 */
export async function deliverNextAlert(platform: Platform, send: SendMail | undefined): Promise<boolean> {
  const next = await takeNext(platform);
  if (!next) return false;
  const attempt = await inTransaction(platform, next.healthSystemId, (reading) => begin(reading, next.id));
  if (!attempt) return true;
  const { delivery, webhook, message } = attempt;
  let setback: Setback | undefined;
  if (!sentUnrecorded.has(next.id)) {
    setback = await (webhook ? postWebhook(platform, webhook, message) : mail(send, delivery.recipient, message));
    if (!setback) sentUnrecorded.add(next.id);
  }
  await inChange(platform, next.healthSystemId, SCHEDULE, (change) => finish(change, attempt, setback));
  sentUnrecorded.delete(next.id);
  return true;
}
