import { BadInput, LIMITS } from "@surgeplan/domain";
import type { InputFile } from "./sheet.ts";

export interface ZipEntry {
  /** Unpacked, as the archive declares it. Unpacking stops if there turns out to be more. */
  size: number;
  chunks(): AsyncGenerator<Uint8Array>;
}

interface Part {
  packed: Uint8Array;
  /** As it is, and not deflated. */
  stored: boolean;
  size: number;
  checksum: number;
}

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
/** Real sheets expand about tenfold. */
const MOST_EXPANSION = 200;
const SMALL_PART_BYTES = 10_000_000;
/** Deflate expands at most about a thousandfold, so one slice never yields more than some megabytes. */
const SLICE_BYTES = 16_384;

export function damaged(fileName: string): BadInput {
  return new BadInput(`${fileName}: the workbook is damaged or incomplete. Export it again`);
}

function tooLarge(fileName: string, cause: string): BadInput {
  return new BadInput(`${fileName}: ${cause} the limit of ${LIMITS.unpackedBytes / 1e6} MB unpacked`);
}

/** Framed as gzip, which has the same checksum as zip, so that the platform refuses a part whose bytes were changed. */
async function* inflate({ packed, checksum, size }: Part): AsyncGenerator<Uint8Array> {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const reader = readable.getReader();
  const feed = async (): Promise<void> => {
    for (const slice of [GZIP_HEADER, ...slices(packed), new Uint8Array(trailer.buffer)]) {
      await writer.write(new Uint8Array(slice));
    }
    await writer.close();
  };
  // Whatever stops the writer also reaches the reader, which reports it.
  feed().catch(() => {});
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

async function* unpack(name: string, part: Part): AsyncGenerator<Uint8Array> {
  const { packed, stored, size } = part;
  let unpacked = 0;
  try {
    for await (const chunk of stored ? slices(packed) : inflate(part)) {
      unpacked += chunk.length;
      if (unpacked > size) throw tooLarge(name, "the workbook holds more than it declares, so it cannot be held to");
      yield chunk;
    }
  } catch (error) {
    throw error instanceof BadInput ? error : damaged(name);
  }
  if (unpacked < size) throw damaged(name);
}

function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) yield bytes.subarray(at, at + SLICE_BYTES);
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  const start = view.getUint32(end + 16, true);
  if (start !== SEE_ZIP64) return start;
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

/** An entry's unpacked size, packed size and position; any of them may be in the ZIP64 extra field. */
function extentOf(view: DataView, entry: number): number[] {
  let extra = entry + 46 + view.getUint16(entry + 28, true);
  const fields = [24, 20, 42].map((offset) => view.getUint32(entry + offset, true));
  if (!fields.includes(SEE_ZIP64)) return fields;
  while (view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
  let taken = 0;
  return fields.map((field) =>
    field === SEE_ZIP64 ? Number(view.getBigUint64(extra + 4 + 8 * taken++, true)) : field,
  );
}

function readDirectory({ name, bytes }: InputFile): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const decoder = new TextDecoder();
  const entries = new Map<string, ZipEntry>();
  let total = 0;
  for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY; ) {
    const [size = 0, packedSize = 0, position = 0] = extentOf(view, at);
    total += size;
    if (total > LIMITS.unpackedBytes) throw tooLarge(name, "the workbook is over");
    if (size > SMALL_PART_BYTES && size > MOST_EXPANSION * packedSize) {
      throw new BadInput(
        `${name}: the workbook expands past the limit of ${MOST_EXPANSION} times its size, like a zip bomb`,
      );
    }
    const start = position + 30 + short(position + 26) + short(position + 28);
    const stored = short(at + 10) === 0;
    const path = decoder.decode(bytes.subarray(at + 46, at + 46 + short(at + 28)));
    const part = {
      packed: bytes.subarray(start, start + packedSize),
      stored,
      size,
      checksum: view.getUint32(at + 16, true),
    };
    entries.set(path.replaceAll("\\", "/").toLowerCase(), { size, chunks: () => unpack(name, part) });
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** The archive's parts by lower-case path. Nothing is unpacked until it is asked for, and then only as a stream. */
export function openZip(file: InputFile): Map<string, ZipEntry> {
  try {
    return readDirectory(file);
  } catch (error) {
    throw error instanceof RangeError ? damaged(file.name) : error;
  }
}
