import { BadInput, LIMITS } from "@surgeplan/domain";
import {
  ERR_INVALID_UNCOMPRESSED_SIZE,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import type { InputFile } from "./sheet.ts";

export interface ZipEntry {
  /** Unpacked, as the archive declares it. Unpacking stops if there turns out to be more. */
  size: number;
  chunks(): AsyncGenerator<Uint8Array>;
}

/** Real sheets expand about tenfold. */
const MOST_EXPANSION = 200;
const SMALL_PART_BYTES = 10_000_000;

export function damaged(fileName: string): BadInput {
  return new BadInput(`${fileName}: the workbook is damaged or incomplete. Export it again`);
}

function tooLarge(fileName: string, cause: string): BadInput {
  return new BadInput(`${fileName}: ${cause} the limit of ${LIMITS.unpackedBytes / 1e6} MB unpacked`);
}

async function* unpack(fileName: string, entry: FileEntry): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  // The library may fail before it has touched the stream, which would leave the reader waiting.
  const failure = entry.getData(writable).then(
    () => undefined,
    async (error: unknown) => {
      await reader.cancel().catch(() => {});
      return error;
    },
  );
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    // `failure` has the cause.
  } finally {
    await reader.cancel().catch(() => {});
  }
  const error = await failure;
  if (error === undefined) return;
  if (error instanceof Error && error.message === ERR_INVALID_UNCOMPRESSED_SIZE) {
    throw tooLarge(fileName, "the workbook holds more than it declares, so it cannot be held to");
  }
  throw damaged(fileName);
}

function checkSizes(fileName: string, entries: FileEntry[]): void {
  const total = entries.reduce((bytes, entry) => bytes + entry.uncompressedSize, 0);
  if (total > LIMITS.unpackedBytes) throw tooLarge(fileName, "the workbook is over");
  const isBomb = ({ uncompressedSize: size, compressedSize }: FileEntry): boolean =>
    size > SMALL_PART_BYTES && size > MOST_EXPANSION * compressedSize;
  if (entries.some(isBomb)) {
    throw new BadInput(
      `${fileName}: the workbook expands past the limit of ${MOST_EXPANSION} times its size, like a zip bomb`,
    );
  }
}

/** The archive's parts by lower-case path. Nothing is unpacked until it is asked for, and then only as a stream. */
export async function openZip({ name, bytes }: InputFile): Promise<Map<string, ZipEntry>> {
  // Some writers of workbooks make headers that disagree. Sizes and checksums are checked all the same.
  const options = { checkCrc32: true, useWebWorkers: false, strictness: "tolerant" } as const;
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), options).getEntries().catch(() => {
    throw damaged(name);
  });
  const files = entries.filter((entry) => !entry.directory);
  checkSizes(name, files);
  return new Map(
    files.map((entry) => [
      entry.filename.replaceAll("\\", "/").toLowerCase(),
      { size: entry.uncompressedSize, chunks: () => unpack(name, entry) },
    ]),
  );
}
