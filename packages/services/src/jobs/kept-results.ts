import type { Reading } from "../access/transaction.ts";

const MOST_CHARACTERS = 32_000_000;

/** As text, so that no caller can alter another's. The least lately used come first. */
const kept = new Map<string, string>();
let characters = 0;

function keep(key: string, text: string): void {
  characters += text.length - (kept.get(key)?.length ?? 0);
  kept.delete(key);
  kept.set(key, text);
  for (const [oldest, { length }] of kept) {
    if (characters <= MOST_CHARACTERS) break;
    kept.delete(oldest);
    characters -= length;
  }
}

/**
 * The result of a job that the caller has found done, and which therefore never changes. Writing out a forecast's
 * thousands of numbers costs the database more than the rest of a page, so this process keeps the latest.
 */
export async function loadResult({ tx, healthSystemId }: Reading, jobId: string): Promise<unknown> {
  const key = `${healthSystemId}/${jobId}`;
  let text = kept.get(key);
  if (text === undefined) {
    const [row] = await tx.$queryRaw<{ text: string | null }[]>`
      SELECT result::text AS text FROM job WHERE id = ${jobId}::uuid`;
    if (!row?.text) return null;
    text = row.text;
  }
  keep(key, text);
  return JSON.parse(text);
}
