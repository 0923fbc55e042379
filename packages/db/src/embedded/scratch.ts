import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type EmbeddedPostgres, startEmbeddedPostgres } from "./postgres.ts";

/** An empty PostgreSQL that is deleted when it is stopped. */
export async function startScratchPostgres(): Promise<EmbeddedPostgres> {
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-scratch-"));
  const postgres = await startEmbeddedPostgres(
    join(folder, "postgres"),
    { owner: randomUUID(), app: randomUUID() },
    { durable: false },
  );
  return {
    ...postgres,
    stop: () => {
      postgres.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
