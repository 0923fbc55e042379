import {
  BUNDLE_FORMAT,
  DOCUMENT_ROLES,
  KIND_WITH_ADVICE,
  KIND_WITH_DOCUMENTS,
  type Verdict,
  verifyBundle,
  writeLine,
} from "@surgeplan/ledger";
import { z } from "zod";
import type { HealthSystem } from "../access/actor.ts";
import { inTransaction } from "../access/transaction.ts";
import { defineRead, defineSteps } from "../access/use-case.ts";
import { canMail } from "../mail/outbox.ts";
import type { Platform } from "../platform.ts";
import { adviceLines, unloggedAdviceLines } from "./advice-lines.ts";
import { currentFingerprint, originOf, sealLog } from "./checkpoints.ts";
import { eventBatches, readHead } from "./read-events.ts";

async function documentLines(platform: Platform, healthSystemId: string, runId: string): Promise<string[]> {
  if (!z.uuid().safeParse(runId).success) return [];
  const stored = await inTransaction(platform, healthSystemId, ({ tx }) =>
    tx.runResult.findFirst({ where: { runId } }),
  );
  return stored
    ? DOCUMENT_ROLES.map((role) => writeLine({ type: "document", role, of: runId, text: stored[role] }))
    : [];
}

/** The lines of a bundle, some at a time. It shows what is stored, faults and all, so that a verifier can place them. */
export async function* bundleLines(platform: Platform, healthSystem: HealthSystem): AsyncGenerator<string[]> {
  const { size, note } = await sealLog(platform, healthSystem);
  const { chain: keys } = platform.keyring.signingKeys();
  yield [writeLine({ type: "header", format: BUNDLE_FORMAT, origin: originOf(healthSystem), events: size, keys })];
  for await (const batch of eventBatches(platform, healthSystem.id, { upTo: size })) {
    // Earlier checkpoints narrow down where a log was rewritten.
    const earlier = await inTransaction(platform, healthSystem.id, ({ tx }) =>
      tx.auditCheckpoint.findMany({
        where: {
          size: { gte: batch[0]?.event.number ?? size, lte: batch.at(-1)?.event.number, not: note ? size : undefined },
          key: { in: keys.map(({ key }) => key) },
        },
        select: { size: true, note: true },
      }),
    );
    const notes = new Map(earlier.map(({ size, note }) => [size, note]));
    const lines: string[] = [];
    for (const { event, hash } of batch) {
      lines.push(writeLine({ type: "event", event, hash }));
      if (event.kind === KIND_WITH_DOCUMENTS) {
        yield [...lines.splice(0), ...(await documentLines(platform, healthSystem.id, event.object.id))];
      }
      if (event.kind === KIND_WITH_ADVICE) {
        yield [...lines.splice(0), ...(await adviceLines(platform, healthSystem.id, event.object.id))];
      }
      const earlierNote = notes.get(event.number);
      if (earlierNote) lines.push(writeLine({ type: "checkpoint", note: earlierNote }));
    }
    yield lines;
  }
  yield await unloggedAdviceLines(platform, healthSystem.id);
  if (note) yield [writeLine({ type: "checkpoint", note })];
}

async function* oneByOne(batches: AsyncIterable<string[]>): AsyncGenerator<string> {
  for await (const lines of batches) yield* lines;
}

/** Runs the offline verifier over what an export would hold now. */
export const verifyLog = defineSteps(
  { permission: "audit.read", input: z.undefined() },
  ({ platform, healthSystem }): Promise<Verdict> => verifyBundle(oneByOne(bundleLines(platform, healthSystem))),
);

export interface LogStatus {
  events: number;
  fingerprint: string;
  canMail: boolean;
  /** How often the person asking is mailed a checkpoint. 0 is never. */
  mailEveryDays: number;
}

export const getLogStatus = defineRead(
  { permission: "audit.read", input: z.undefined() },
  async (reading): Promise<LogStatus> => {
    const { tx, platform, actor } = reading;
    const subscription = await tx.checkpointSubscription.findFirst({ where: { personId: actor.agent.id } });
    return {
      events: (await readHead(reading)).size,
      fingerprint: currentFingerprint(platform),
      canMail: canMail(platform),
      mailEveryDays: subscription?.everyDays ?? 0,
    };
  },
);
