// A backup is a gzip stream of sections, each ended by a zero byte, which neither JSON nor PostgreSQL's text can
// hold. The first is the header, as JSON. Then come the rows of each table that it lists.
import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { createGunzip, createGzip } from "node:zlib";
import { outlineSchema, type Snapshot } from "@surgeplan/db/backup";
import { BadInput, parseInput } from "@surgeplan/domain";
import { z } from "zod";
import type { Transform } from "./encryption.ts";

const FORMAT = "surgeplan-backup";
const VERSION = 1;
const OPENING = `{"format":"${FORMAT}",`;
const END_OF_SECTION = 0;

const headerSchema = outlineSchema.extend({
  madeAt: z.iso.datetime(),
  /** The key file's text. */
  keys: z.string(),
  secrets: z.record(z.string(), z.string()),
});
export type Header = z.output<typeof headerSchema>;

export interface BackupFile {
  path: string;
  decrypt?: Transform;
}

export function encodeBackup(snapshot: Snapshot, extras: Pick<Header, "madeAt" | "keys" | "secrets">): Readable {
  async function* sections(): AsyncGenerator<string | Buffer> {
    yield JSON.stringify({ format: FORMAT, version: VERSION, ...extras, ...snapshot.outline });
    yield Buffer.of(END_OF_SECTION);
    for (const table of snapshot.outline.tables) {
      yield* snapshot.rowsOf(table);
      yield Buffer.of(END_OF_SECTION);
    }
  }
  // A failure reaches the reader, because it destroys the last stream too.
  return pipeline(Readable.from(sections(), { objectMode: false }), createGzip({ chunkSize: 65_536 }), () => {});
}

async function* unzip({ path, decrypt }: BackupFile, signal?: AbortSignal): AsyncGenerator<Buffer, undefined> {
  try {
    const stored = createReadStream(path, { signal });
    yield* pipeline(decrypt ? decrypt(stored) : stored, createGunzip({ chunkSize: 65_536 }), () => {});
  } catch (error) {
    if (error instanceof BadInput || !(error instanceof Error && "code" in error) || signal?.aborted) throw error;
    if (error.code === "Z_BUF_ERROR") throw new BadInput(`${path}: this backup is cut short`);
    if (String(error.code).startsWith("Z_"))
      throw new BadInput(`${path}: this is damaged, or is not a Surgeplan backup (${error.message})`);
    throw new BadInput(`${path}: this file cannot be read (${error.code})`);
  }
}

/** Looks only at how the file begins. */
export async function looksLikeBackup(file: BackupFile): Promise<boolean> {
  for await (const chunk of unzip(file)) return chunk.toString("utf8", 0, OPENING.length) === OPENING;
  return false;
}

/** Reads a backup from start to end: the header, then each table's rows, then `finish`. */
export class BackupReader implements AsyncDisposable {
  readonly #path: string;
  readonly #chunks: AsyncGenerator<Buffer, undefined>;
  #unread: Buffer | undefined;

  constructor(file: BackupFile, signal: AbortSignal) {
    this.#path = file.path;
    this.#chunks = unzip(file, signal);
  }

  async header(): Promise<Header> {
    const json = await text(this.section());
    const header = parseJson(json);
    const { version } = parseInput(z.object({ version: z.number() }), header, `${this.#path}: this backup is damaged`);
    if (version > VERSION) {
      throw new BadInput(
        `${this.#path}: this backup is in format ${version}, from a newer Surgeplan. Upgrade this one.`,
      );
    }
    return parseInput(headerSchema, header, `${this.#path}: this backup is damaged`);
  }

  async *section(): AsyncGenerator<Buffer> {
    for (let chunk = await this.#next(); chunk; chunk = await this.#next()) {
      const end = chunk.indexOf(END_OF_SECTION);
      if (end < 0) {
        yield chunk;
        continue;
      }
      if (end + 1 < chunk.length) this.#unread = chunk.subarray(end + 1);
      if (end > 0) yield chunk.subarray(0, end);
      return;
    }
    throw new BadInput(`${this.#path}: this backup is cut short`);
  }

  /** gzip's checksum is at the very end, so nothing that was read can be trusted until this returns. */
  async finish(): Promise<void> {
    if (await this.#next())
      throw new BadInput(`${this.#path}: this backup is damaged: it goes on after its last table`);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#chunks.return(undefined);
  }

  async #next(): Promise<Buffer | undefined> {
    const unread = this.#unread;
    this.#unread = undefined;
    return unread ?? (await this.#chunks.next()).value;
  }
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    // The parser's own message would quote the keys.
    return undefined;
  }
}

/** Reads the whole file, so that a bad one is refused before anything is made from it. */
export async function checkBackup(file: BackupFile, signal: AbortSignal): Promise<Header> {
  if (!(await looksLikeBackup(file))) throw new BadInput(`${file.path}: this is damaged, or is not a Surgeplan backup`);
  await using reader = new BackupReader(file, signal);
  const header = await reader.header();
  for (const _table of header.tables) for await (const _rows of reader.section());
  await reader.finish();
  return header;
}
