import { randomUUID } from "node:crypto";
import { z } from "zod";
import { DAY_MINUTES, minutesFromNow } from "../access/clock.ts";
import type { Reading } from "../access/transaction.ts";
import { causeOf } from "../blaming.ts";
import { outlastingOutage } from "../outages.ts";
import type { Platform } from "../platform.ts";

const PURPOSE = "mail";
const FAILURE_PURPOSE = "mail failure";
const LEASE_MINUTES = 5;
const LONGEST_WAIT_MINUTES = 30;

const mailSchema = z.object({
  to: z.string(),
  subject: z.string(),
  /** Mail is plain text only, so nothing that a person typed can become markup. */
  text: z.string(),
  /** For mail that may be sent twice. Mailboxes take the same id for the same message. */
  messageId: z.string().optional(),
  attachments: z.array(z.object({ filename: z.string(), content: z.string() })).optional(),
});
export type Mail = z.output<typeof mailSchema>;

/** What `send` throws when the server will never take this message, whatever the operator mends. */
export class MailRefused extends Error {}

/** Mail that the server has not taken. */
export interface UnsentMail {
  about: string | null;
  status: "waiting" | "delayed" | "refused";
  why: string | undefined;
}

export function canMail({ settings }: Platform): boolean {
  return settings.SMTP_URL !== undefined;
}

/** Queues mail that goes only if this transaction commits. With no mail server it does nothing. */
export async function queueMail(
  { tx, platform }: Pick<Reading, "tx" | "platform">,
  { about, ...mail }: Mail & { about?: string },
  expiresAt = minutesFromNow(platform, 3 * DAY_MINUTES),
): Promise<void> {
  if (!canMail(platform)) return;
  const message = platform.keyring.seal(PURPOSE, JSON.stringify(mail));
  await tx.outgoingMail.createMany({ data: { id: randomUUID(), message, about, dueAt: platform.now(), expiresAt } });
}

/** Taking a message puts off its next try, so no other worker sends it meanwhile and a crash does not lose it. */
async function takeNext(platform: Platform): Promise<{ id: string; message: string; attempts: number } | undefined> {
  const [next] = await platform.db.shared(
    (tx) => tx.$queryRaw<{ id: string; message: string; attempts: number }[]>`
      UPDATE outgoing_mail SET attempts = attempts + 1, due_at = ${minutesFromNow(platform, LEASE_MINUTES)}
      WHERE id = (
        SELECT id FROM outgoing_mail WHERE NOT refused AND due_at <= ${platform.now()} AND expires_at > ${platform.now()}
        ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
      RETURNING id, message, attempts`,
  );
  return next;
}

async function putOff(
  platform: Platform,
  { id, attempts }: { id: string; attempts: number },
  error: unknown,
): Promise<void> {
  // Only the cause is kept: a mailer's error can carry the message itself.
  const cause = causeOf(error);
  const refused = error instanceof MailRefused;
  platform.log.warn({ id, attempts, cause }, refused ? "Mail refused" : "Mail not sent");
  const data = {
    refused,
    failure: platform.keyring.seal(FAILURE_PURPOSE, cause),
    message: refused ? "" : undefined,
    dueAt: minutesFromNow(platform, Math.min(LONGEST_WAIT_MINUTES, 2 ** attempts / 8)),
  };
  await platform.db.shared((tx) => tx.outgoingMail.updateMany({ where: { id }, data }));
}

/** Sends the next message that is due, if there is one. A sent message is deleted, and any link in it with it. */
export async function sendNextMail(platform: Platform, send: (mail: Mail) => Promise<unknown>): Promise<boolean> {
  const next = await takeNext(platform);
  if (!next) return false;
  const { id, message } = next;
  try {
    const text = platform.keyring.open(PURPOSE, message);
    if (!text) throw new Error("It was sealed with another key file. Give every process the same one.");
    await send(mailSchema.parse(JSON.parse(text)));
  } catch (error) {
    await putOff(platform, next, error);
    return true;
  }
  await outlastingOutage(() => platform.db.shared((tx) => tx.outgoingMail.deleteMany({ where: { id } })));
  return true;
}

/** Newest first. With `about`, only the mail about those things. */
export async function listUnsentMail(
  { tx, platform }: Pick<Reading, "tx" | "platform">,
  about?: string[],
): Promise<UnsentMail[]> {
  const rows = await tx.outgoingMail.findMany({
    where: about && { about: { in: about } },
    select: { about: true, failure: true, refused: true },
    orderBy: { dueAt: "desc" },
  });
  return rows.map(({ about, failure, refused }) => {
    if (!failure) return { about, status: "waiting", why: undefined };
    return { about, status: refused ? "refused" : "delayed", why: platform.keyring.open(FAILURE_PURPOSE, failure) };
  });
}

export async function dropExpiredMail({ db, now, log }: Platform): Promise<void> {
  const { count } = await db.shared((tx) => tx.outgoingMail.deleteMany({ where: { expiresAt: { lte: now() } } }));
  if (count > 0) log.error({ count }, "Mail expired before it could be sent");
}
