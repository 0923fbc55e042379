import { setTimeout as sleep } from "node:timers/promises";
import { formatCount, Refusal } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import { minutesFromNow } from "../access/clock.ts";
import type { Platform } from "../platform.ts";

const WINDOW_MINUTES = 15;
const EVEN_REPLY_MS = 500;

export interface Allowance {
  of: string[];
  attempts: number;
}

function keyOf(allowance: Allowance): string {
  return sha256(JSON.stringify(allowance.of));
}

/** An attempt is counted before it is judged, so that sending many at once gains nothing. */
export async function spendAttempt(platform: Platform, allowances: Allowance[]): Promise<void> {
  const now = platform.now();
  await platform.db.shared(async (tx) => {
    for (const allowance of allowances) {
      const [spent] = await tx.$queryRaw<{ attempts: number; endsAt: Date }[]>`
        INSERT INTO throttle AS t VALUES (${keyOf(allowance)}, 1, ${minutesFromNow(platform, WINDOW_MINUTES)})
        ON CONFLICT (key) DO UPDATE SET
          attempts = CASE WHEN t.ends_at > ${now} THEN t.attempts + 1 ELSE 1 END,
          ends_at = CASE WHEN t.ends_at > ${now} THEN t.ends_at ELSE excluded.ends_at END
        RETURNING attempts, ends_at AS "endsAt"`;
      if (!spent || spent.attempts <= allowance.attempts) continue;
      const minutes = Math.ceil((spent.endsAt.getTime() - now.getTime()) / 60_000);
      throw new Refusal("too-many-requests", `Too many attempts. Try again in ${formatCount(minutes, "minute")}.`);
    }
  });
}

/** A right answer was no guess. */
export async function refundAttempt({ db }: Platform, allowances: Allowance[]): Promise<void> {
  await db.shared(async (tx) => {
    for (const allowance of allowances) {
      await tx.$executeRaw`UPDATE throttle SET attempts = greatest(attempts - 1, 0) WHERE key = ${keyOf(allowance)}`;
    }
  });
}

/** Start this first and await it last, so that a reply takes as long whether or not there is an account. */
export function evenPace(): Promise<void> {
  return sleep(EVEN_REPLY_MS);
}
