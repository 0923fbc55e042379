import { BadInput } from "@surgeplan/domain";
import { utf16Kind } from "../source/encoding.ts";
import { HEAD_BYTES } from "../source/record-formats.ts";
import type { InputFile } from "../source/sheet.ts";

/** A file that may be too large to hold in memory. */
export interface RecordFile {
  name: string;
  size: number;
  /** Its bytes from `start` on. */
  read(start: number): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** For one reading, of however many files. Memory grows with the records, and faster with resources. */
export const RECORD_LIMITS = {
  bytes: 20e9,
  messages: 5_000_000,
  resources: 2_000_000,
  lineCharacters: 20_000_000,
} as const;

const SLICE_BYTES = 1_000_000;

export function inMemory({ name, bytes }: InputFile): RecordFile {
  return {
    name,
    size: bytes.length,
    *read(start) {
      for (let at = start; at < bytes.length; at += SLICE_BYTES) yield bytes.subarray(at, at + SLICE_BYTES);
    },
  };
}

export async function bytesAt(file: RecordFile, start: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.min(HEAD_BYTES, file.size - start));
  let filled = 0;
  for await (const chunk of file.read(start)) {
    const part = chunk.subarray(0, bytes.length - filled);
    bytes.set(part, filled);
    filled += part.length;
    if (filled === bytes.length) break;
  }
  return bytes.subarray(0, filled);
}

export function cutShort(fileName: string, sign: string): BadInput {
  return new BadInput(`${fileName}: the file is cut short: ${sign}. Export it again, or wait until it is complete`);
}

/** A file's text, with its two ends at hand, so that one that is cut short is refused before it is read. */
export interface RecordText {
  name: string;
  head: string;
  tail: string;
  chunks(): AsyncGenerator<string>;
}

export async function textOf(file: RecordFile, chosenEncoding = "utf-8"): Promise<RecordText> {
  const head = await bytesAt(file, 0);
  const encoding = utf16Kind(head) ?? chosenEncoding;
  // An engine may write each message to a file of its own, and those are not opened again.
  const isSmall = file.size <= HEAD_BYTES;
  const tail = isSmall ? head : await bytesAt(file, 2 * Math.ceil((file.size - HEAD_BYTES) / 2));
  return {
    name: file.name,
    head: new TextDecoder(encoding).decode(head),
    tail: new TextDecoder(encoding).decode(tail),
    async *chunks() {
      const decoder = new TextDecoder(encoding);
      for await (const chunk of isSmall ? [head] : file.read(0)) yield decoder.decode(chunk, { stream: true });
    },
  };
}

/** A chunk's lines at a time. The last batch is whatever follows the last line break, if only "". */
export async function* linesOf(text: RecordText, split: (text: string) => string[]): AsyncGenerator<string[]> {
  let rest = "";
  for await (const chunk of text.chunks()) {
    const lines = split(rest + chunk);
    rest = lines.pop() ?? "";
    if (rest.length > RECORD_LIMITS.lineCharacters) {
      throw new BadInput(
        `${text.name}: a line is over the limit of ${RECORD_LIMITS.lineCharacters / 1e6} million characters`,
      );
    }
    yield lines;
  }
  yield [rest];
}

/** A copy that does not keep alive the megabyte of text that it was cut from. */
export function detached(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}
