import { readFile, stat } from "node:fs/promises";
import { BadInput, LIMITS, parseInput } from "@surgeplan/domain";
import type { z } from "zod";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "you are not allowed to read this file",
};

export async function readInputFile(path: string): Promise<{ name: string; bytes: Uint8Array }> {
  try {
    if ((await stat(path)).size > LIMITS.uploadBytes) {
      throw new BadInput(`${path}: the file is over the limit of ${LIMITS.uploadBytes / 1e6} MB`);
    }
    return { name: path, bytes: await readFile(path) };
  } catch (error) {
    const cause = error instanceof Error && "code" in error ? CAUSES[String(error.code)] : undefined;
    throw cause ? new BadInput(`${path}: ${cause}`) : error;
  }
}

export async function readJsonFile<Schema extends z.ZodType>(path: string, schema: Schema): Promise<z.output<Schema>> {
  const { bytes } = await readInputFile(path);
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new BadInput(`${path}: not valid JSON (${error instanceof Error ? error.message : error})`);
  }
  return parseInput(schema, value, path);
}
