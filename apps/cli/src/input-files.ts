import { readFile, stat } from "node:fs/promises";
import { BadInput, LIMITS, parseInput } from "@surgeplan/domain";
import type { z } from "zod";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "you are not allowed to read this file",
};

/** A refusal if the system would not open or read `path`; any other error as it is. */
export function explainUnreadable(path: string, error: unknown): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  return new BadInput(`${path}: ${CAUSES[String(error.code)] ?? `cannot be read (${error.message})`}`);
}

export async function readInputFile(path: string): Promise<{ name: string; bytes: Uint8Array }> {
  try {
    if ((await stat(path)).size > LIMITS.uploadBytes) {
      throw new BadInput(`${path}: the file is over the limit of ${LIMITS.uploadBytes / 1e6} MB`);
    }
    return { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw explainUnreadable(path, error);
  }
}

export async function readJsonFile<Schema extends z.ZodType>(path: string, schema: Schema): Promise<z.output<Schema>> {
  const { bytes } = await readInputFile(path);
  // Windows PowerShell writes `plan --json > plan.json` as UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw new BadInput(`${path}: not valid JSON (${error instanceof Error ? error.message : error})`);
  }
  return parseInput(schema, value, path);
}
