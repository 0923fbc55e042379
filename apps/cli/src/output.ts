import { writeFile } from "node:fs/promises";
import { BadInput } from "@surgeplan/domain";
import type { RunOptions } from "@surgeplan/forecasting";

export async function save(path: string, parts: string[]): Promise<void> {
  try {
    await writeFile(path, parts);
  } catch (error) {
    throw new BadInput(`${path}: cannot be written (${error instanceof Error ? error.message : error})`);
  }
}

export function print(text: string): void {
  // A reader such as `head` may stop early, which is not a fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.stdout.write(text);
}

export function printJson(result: unknown): void {
  print(`${JSON.stringify(result)}\n`);
}

export function printLines(lines: string[]): void {
  print(`${lines.join("\n")}\n`);
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

/** Each step is printed once, however many times it reports. */
export function showingProgress(): RunOptions {
  let last = "";
  return {
    onProgress({ done, step }) {
      if (step !== last) console.error(`${(100 * done).toFixed(0).padStart(3)}%  ${step}`);
      last = step;
    },
  };
}
