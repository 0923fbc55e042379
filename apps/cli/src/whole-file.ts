import { randomUUID } from "node:crypto";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { BadInput } from "@surgeplan/domain";

type Content = Parameters<typeof writeFile>[1];

/** A rename is safe from a power cut only once its folder is on the disk. Not every system can promise that. */
export async function flushFolder(folder: string): Promise<void> {
  await using handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
}

/** Writes all of a file or none of it, and spoils no earlier one. `content` is asked for once the file is open. */
export async function writeWholeFile(
  path: string,
  content: () => Content | Promise<Content>,
  { mode, signal }: { mode?: number; signal?: AbortSignal } = {},
): Promise<void> {
  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`;
  try {
    await using file = await open(partial, "wx", mode);
    await writeFile(file, await content(), { signal });
    await file.sync();
    await file.close();
    await rename(partial, path);
    await flushFolder(dirname(path));
  } catch (error) {
    const { syscall, code }: Partial<NodeJS.ErrnoException> = error instanceof Error ? error : {};
    if (!syscall || !["open", "write", "fsync", "rename"].includes(syscall)) throw error;
    throw new BadInput(`${path}: this file cannot be written (${code})`);
  } finally {
    await rm(partial, { force: true }).catch(() => {});
  }
}
