import { setTimeout as sleep } from "node:timers/promises";
import { isDatabaseAway, type Platform } from "@surgeplan/services";
import { deliverNextAlert } from "@surgeplan/services/alerts";
import { sealAndMailCheckpoints } from "@surgeplan/services/audit";
import { removeExpiredDrafts } from "@surgeplan/services/data";
import { forgetExpired } from "@surgeplan/services/identity";
import { dropExpiredMail } from "@surgeplan/services/mail";
import { watchMornings } from "@surgeplan/services/mornings";
import { openMailServer, postMail } from "./post-mail.ts";

const MAIL_MS = 1_000;
const HOUSEKEEPING_MS = 60_000;
/** Leaves the rest of the minute for the work itself. */
const ROUND_MS = 40_000;

/**
 * Sends mail and alerts, watches the mornings, signs checkpoints and clears away what has expired, until `stopping`.
 * Any number of workers may.
 */
export async function doChores(platform: Platform, stopping: AbortSignal): Promise<void> {
  async function repeat(everyMs: number, chore: (stopping: AbortSignal) => Promise<void>): Promise<void> {
    while (!stopping.aborted) {
      const due = performance.now() + everyMs;
      await chore(stopping).catch((err: unknown) => {
        // An outage is logged once, where it is watched for.
        if (!isDatabaseAway(err)) platform.log.warn({ err }, "A chore failed");
      });
      await sleep(Math.max(0, due - performance.now()), undefined, { signal: stopping }).catch(() => {});
    }
  }

  const pace = { withinMs: ROUND_MS, stopping };
  const { SMTP_URL } = platform.settings;
  const sendMail = SMTP_URL ? openMailServer(platform, SMTP_URL).send : undefined;
  await Promise.all([
    repeat(MAIL_MS, async () => {
      while (!stopping.aborted && (await deliverNextAlert(platform, sendMail)));
    }),
    repeat(HOUSEKEEPING_MS, () => watchMornings(platform, pace)),
    SMTP_URL && repeat(MAIL_MS, postMail(platform, SMTP_URL)),
    repeat(HOUSEKEEPING_MS, async () => {
      await sealAndMailCheckpoints(platform, pace);
      await forgetExpired(platform);
      await dropExpiredMail(platform);
      await removeExpiredDrafts(platform);
    }),
  ]);
}
