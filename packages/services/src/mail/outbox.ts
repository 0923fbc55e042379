import { randomUUID } from "node:crypto";
import { z } from "zod";
import { DAY_MINUTES, minutesFromNow } from "../access/clock.ts";
import type { Reading } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";

const PURPOSE = "mail";
const LEASE_MINUTES = 5;
const LONGEST_WAIT_MINUTES = 30;

const mailSchema = z.object({
  to: z.string(),
  subject: z.string(),
  /** Mail is plain text only, so nothing that a person typed can become markup. */
  text: z.string(),
  attachments: z.array(z.object({ filename: z.string(), content: z.string() })).optional(),
});
export type Mail = z.output<typeof mailSchema>;

export function canMail({ settings }: Platform): boolean {
  return settings.SMTP_URL !== undefined;
}

/** Queues mail that goes only if this transaction commits. With no mail server it does nothing. */
export async function queueMail(
  { tx, platform }: Pick<Reading, "tx" | "platform">,
  mail: Mail,
  expiresAt = minutesFromNow(platform, 3 * DAY_MINUTES),
): Promise<void> {
  if (!canMail(platform)) return;
  const message = platform.keyring.seal(PURPOSE, JSON.stringify(mail));
  await tx.outgoingMail.createMany({ data: { id: randomUUID(), message, dueAt: platform.now(), expiresAt } });
}

/** Taking a message puts off its next try, so no other worker sends it meanwhile and a crash does not lose it. */
async function takeNext(platform: Platform): Promise<{ id: string; message: string; attempts: number } | undefined> {
  const [next] = await platform.db.shared(
    (tx) => tx.$queryRaw<{ id: string; message: string; attempts: number }[]>`
      UPDATE outgoing_mail SET attempts = attempts + 1, due_at = ${minutesFromNow(platform, LEASE_MINUTES)}
      WHERE id = (
        SELECT id FROM outgoing_mail WHERE due_at <= ${platform.now()} AND expires_at > ${platform.now()}
        ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
      RETURNING id, message, attempts`,
  );
  return next;
}

/** Sends the next message that is due, if there is one. A sent message is deleted, and any link in it with it. */
export async function sendNextMail(platform: Platform, send: (mail: Mail) => Promise<unknown>): Promise<boolean> {
  const next = await takeNext(platform);
  if (!next) return false;
  const { id, message, attempts } = next;
  try {
    const text = platform.keyring.open(PURPOSE, message);
    if (!text) throw new Error("It was sealed with another key file. Give every process the same one.");
    await send(mailSchema.parse(JSON.parse(text)));
    await platform.db.shared((tx) => tx.outgoingMail.deleteMany({ where: { id } }));
  } catch (error) {
    // Only the cause is logged: a mailer's error can carry the message itself.
    platform.log.warn({ id, attempts, cause: error instanceof Error ? error.message : "unknown" }, "Mail not sent");
    const dueAt = minutesFromNow(platform, Math.min(LONGEST_WAIT_MINUTES, 2 ** attempts / 8));
    await platform.db.shared((tx) => tx.outgoingMail.updateMany({ where: { id }, data: { dueAt } }));
  }
  return true;
}

export async function dropExpiredMail({ db, now, log }: Platform): Promise<void> {
  const { count } = await db.shared((tx) => tx.outgoingMail.deleteMany({ where: { expiresAt: { lte: now() } } }));
  if (count > 0) log.error({ count }, "Mail expired before it could be sent");
}
