import { dateIn, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import { type HealthSystem, OPERATOR, SCHEDULE } from "../access/actor.ts";
import { DAY_MINUTES, minutesFromNow } from "../access/clock.ts";
import { type Change, inChange } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { eachHealthSystem, listHealthSystems, type Pace } from "../health-systems/directory.ts";
import { canMail, type Mail, queueMail } from "../mail/outbox.ts";
import type { Platform } from "../platform.ts";
import { currentFingerprint, type Sealed, sealLog } from "./checkpoints.ts";

/** Each auditor sets their own, so that nobody whose work is audited can quietly stop it. */
export const scheduleCheckpoints = defineChange(
  { permission: "audit.export", input: z.object({ everyDays: z.literal([0, 1, 7, 30]) }) },
  async ({ tx, platform, healthSystemId, agent, record }, { everyDays }): Promise<void> => {
    if (everyDays > 0 && !canMail(platform)) throw new Refusal("conflict", "This installation sends no mail.");
    if (agent.type !== "person") throw new Refusal("forbidden", "Only a person can be mailed.");
    await tx.checkpointSubscription.deleteMany({ where: { personId: agent.id } });
    if (everyDays > 0) {
      await tx.checkpointSubscription.createMany({
        data: { healthSystemId, personId: agent.id, everyDays, dueAt: platform.now() },
        skipDuplicates: true,
      });
    }
    record({ kind: "checkpoint.scheduled", object: agent, after: { everyDays } });
  },
);

function checkpointMail(platform: Platform, healthSystem: HealthSystem, { size, note }: Sealed): Omit<Mail, "to"> {
  if (!note) {
    return {
      subject: `The audit log of ${healthSystem.name} does not verify`,
      text: "Events were changed outside Surgeplan, so no checkpoint was signed. The Audit page shows the first of them.\n",
    };
  }
  const filename = `${healthSystem.slug}-${dateIn(healthSystem.timeZone, platform.now())}-checkpoint.txt`;
  return {
    subject: `Audit checkpoint of ${healthSystem.name}: ${size} events`,
    text: `Keep the attached checkpoint. With it you can prove later that none of these ${size} events was changed:\n\n  surgeplan audit verify BUNDLE --since ${filename}\n\nSigned by the key ${currentFingerprint(platform)}\n`,
    attachments: [{ filename, content: note }],
  };
}

async function mailDueCheckpoints(change: Change, healthSystem: HealthSystem, sealed: Sealed): Promise<void> {
  const { tx, platform, record } = change;
  const due = await tx.checkpointSubscription.findMany({
    where: { dueAt: { lte: platform.now() } },
    include: { membership: { select: { person: { select: { id: true, name: true, email: true } } } } },
    orderBy: { personId: "asc" },
  });
  for (const { personId, dueAt, everyDays, membership } of due) {
    const { count } = await tx.checkpointSubscription.updateMany({
      where: { personId, dueAt },
      data: { dueAt: minutesFromNow(platform, everyDays * DAY_MINUTES) },
    });
    if (count === 0) continue; // Another worker has sent it.
    await queueMail(change, { to: membership.person.email, ...checkpointMail(platform, healthSystem, sealed) });
    record({
      kind: "checkpoint.mailed",
      object: membership.person,
      after: { events: sealed.size, signed: !!sealed.note },
    });
  }
}

/** Signs each log that has grown, and mails the auditors who are due a checkpoint. */
export async function sealAndMailCheckpoints(platform: Platform, pace?: Pace): Promise<void> {
  for await (const healthSystem of eachHealthSystem(platform, pace)) {
    try {
      const sealed = await sealLog(platform, healthSystem);
      if (!canMail(platform)) continue;
      await inChange(platform, healthSystem.id, SCHEDULE, (change) => mailDueCheckpoints(change, healthSystem, sealed));
    } catch (err) {
      platform.log.error({ err, healthSystem: healthSystem.slug }, "Could not sign or mail a checkpoint");
    }
  }
}

/** Returns the new key's fingerprint. */
export async function rotateSigningKey(platform: Platform): Promise<string> {
  const before = { fingerprint: currentFingerprint(platform) };
  platform.keyring.rotate();
  const fingerprint = currentFingerprint(platform);
  for (const { id } of await listHealthSystems(platform)) {
    await inChange(platform, id, OPERATOR, async ({ record }) =>
      record({
        kind: "signing-key.rotated",
        object: { id: fingerprint, name: fingerprint },
        before,
        after: { fingerprint },
      }),
    );
  }
  return fingerprint;
}
