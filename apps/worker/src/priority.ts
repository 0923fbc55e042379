import { existsSync, readdirSync } from "node:fs";
import { getPriority, setPriority } from "node:os";

const OWN_THREADS = "/proc/self/task";

/** Linux keeps a priority for each thread, and V8's compilers and collectors have theirs before any script runs. */
export function lowerPriority(niceness: number): void {
  const threads = existsSync(OWN_THREADS) ? readdirSync(OWN_THREADS).map(Number) : [process.pid];
  for (const id of threads) {
    try {
      setPriority(id, Math.max(getPriority(id), niceness));
    } catch {
      // The thread has just ended.
    }
  }
}
