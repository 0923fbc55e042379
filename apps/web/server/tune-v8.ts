// Keeps V8's own work out of the way of pages. Each flag is one that V8 reads as it goes, so none needs the command line.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { getPriority, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // V8 waits until its young generation, of up to 64 MB, is 80% full. Every tenth page then meets a pause as long as a
  // page takes. At 40% the pauses are half as long. Any sooner, and they add up to more.
  "--minor-gc-task-trigger=40",
  // The pause would otherwise last until the slowest helper had had its turn on a core.
  "--no-parallel-scavenge",
  // After a few quiet seconds V8 would shrink the heap, and the next pages would pay to grow it again.
  "--memory-reducer-gc-count=0",
  // A full collection costs as much as six pages. This is as rarely as V8 would choose to make one on an idle machine.
  "--heap-growing-percent=300",
];

const OWN_THREADS = "/proc/self/task";
/** Below pages and the jobs that someone is waiting on, and above solves. */
const HELPER_NICENESS = 10;

/** They compile and collect in the background, but would take a core from the page that woke them. Linux only. */
function lowerHelpers(): void {
  for (const id of existsSync(OWN_THREADS) ? readdirSync(OWN_THREADS).map(Number) : []) {
    try {
      const isHelper = readFileSync(`${OWN_THREADS}/${id}/comm`, "utf8").startsWith("V8Worker");
      if (isHelper) setPriority(id, Math.max(getPriority(id), HELPER_NICENESS));
    } catch {
      // The thread has just ended, or this system allows no change.
    }
  }
}

/** Call it once the app has loaded, because code that was cached under other flags is compiled again. */
export function tuneV8(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
  lowerHelpers();
}
