import type { Row } from "@surgeplan/db";
import { fingerprint, hashEvent, MerkleTree, readCheckpoint, signCheckpoint } from "@surgeplan/ledger";
import type { HealthSystem } from "../access/actor.ts";
import { inTransaction } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";
import type { Head } from "./append-events.ts";
import { eventBatches, readHead } from "./read-events.ts";

/** `note` is absent when the events since the last checkpoint have been tampered with. */
export interface Sealed {
  size: number;
  note: string | undefined;
}

export function originOf({ slug, id }: HealthSystem): string {
  return `surgeplan/${slug}/${id}`;
}

export function currentFingerprint({ keyring }: Platform): string {
  return fingerprint(keyring.signingKeys().verifierKey);
}

/** The tree at `head`, grown from the last checkpoint's peaks. Each new event is hashed again on the way. */
async function growTree(
  platform: Platform,
  healthSystemId: string,
  last: Row.AuditCheckpoint | null,
  head: Head,
): Promise<MerkleTree | undefined> {
  const tree = new MerkleTree(last?.size, last?.peaks);
  if (last && tree.root !== readCheckpoint(last.note)?.root) return undefined;
  let previous: string | undefined;
  for await (const batch of eventBatches(platform, healthSystemId, { after: tree.size, upTo: head.size })) {
    for (const { event, hash } of batch) {
      const follows = event.number === tree.size + 1 && (previous === undefined || event.previous === previous);
      if (!follows || hashEvent(event) !== hash) return undefined;
      tree.append(hash);
      previous = hash;
    }
  }
  return tree.size === head.size && (previous ?? head.hash) === head.hash ? tree : undefined;
}

/** Signs a checkpoint of the whole log, unless there is one. It only ever extends the last, and never signs over a fault. */
export async function sealLog(platform: Platform, healthSystem: HealthSystem): Promise<Sealed> {
  const { signerKey, verifierKey: key } = platform.keyring.signingKeys();
  const { last, head } = await inTransaction(platform, healthSystem.id, async (reading) => ({
    // In this order, the head is never older than the checkpoint.
    last: await reading.tx.auditCheckpoint.findFirst({ orderBy: [{ size: "desc" }, { signedAt: "desc" }] }),
    head: await readHead(reading),
  }));
  if (last?.size === head.size && last.key === key) return { size: last.size, note: last.note };
  const tree = await growTree(platform, healthSystem.id, last, head);
  if (!tree) {
    platform.log.error({ healthSystem: healthSystem.slug }, "The audit log was tampered with, and cannot be signed");
    return { size: Math.max(head.size, last?.size ?? 0), note: undefined };
  }
  const { size, root, peaks } = tree;
  const note = signCheckpoint({ origin: originOf(healthSystem), size, root }, signerKey);
  await inTransaction(platform, healthSystem.id, ({ tx, healthSystemId }) =>
    tx.auditCheckpoint.createMany({
      data: { healthSystemId, size, key, note, peaks, signedAt: platform.now() },
      skipDuplicates: true,
    }),
  );
  return { size, note };
}
