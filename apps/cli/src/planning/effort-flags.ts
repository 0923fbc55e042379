import { BadInput } from "@surgeplan/domain";
import type { SolveOptions } from "@surgeplan/solver";
import type { Command } from "commander";
import { numberFlag } from "../flag-values.ts";

export interface EffortFlags {
  seconds?: number;
  work?: number;
  seed?: number;
  threads?: number;
}

export function addEffortFlags(command: Command, defaultSeconds: number): Command {
  return command
    .optionsGroup("Effort:")
    .option("--seconds <n>", `wall time for the whole command (default: ${defaultSeconds})`, numberFlag)
    .option("--work <n>", "millions of search moves, in place of --seconds, for a repeatable result", numberFlag)
    .option("--seed <n>", "seed of the search (default: 1)", numberFlag)
    .option("--threads <n>", "threads to use (default: 2)", numberFlag);
}

/** Kept back for starting Node, printing and exiting. A longer solve has more to print and more memory to free. */
const OVERHEAD = { leastSeconds: 0.06, share: 0.025, mostSeconds: 0.3 };
const USUAL_START_SECONDS = 0.3;
const LEAST_SECONDS = 0.05;

/** Aborts on Ctrl-C, which then no longer ends the process. */
export function interruption(): AbortSignal {
  const interrupt = new AbortController();
  process.on("SIGINT", () => interrupt.abort());
  return interrupt.signal;
}

/**
 * Gives the options for a solve that takes a share of the time left. What has already been spent, on reading files
 * too, counts against `--seconds`. Ctrl-C stops early and keeps the best so far.
 */
export function effortOf(flags: EffortFlags, defaultSeconds: number): (share: number) => SolveOptions {
  const { work, seed, threads, seconds = work === undefined ? defaultSeconds : undefined } = flags;
  if (seconds !== undefined && seconds <= 0) throw new BadInput("--seconds must be above 0");
  const usual = Math.min(OVERHEAD.mostSeconds, OVERHEAD.leastSeconds + OVERHEAD.share * (seconds ?? 0));
  // A slow start means a busy machine, where finishing is slow too.
  const delay = Math.max(0, process.uptime() - USUAL_START_SECONDS);
  const overhead = usual + Math.min(delay / 2, (seconds ?? 0) / 20);
  const signal = interruption();
  return (share) => ({
    seconds: seconds && share * Math.max(LEAST_SECONDS, seconds - process.uptime() - overhead),
    work: work && share * work,
    seed,
    threads,
    signal,
  });
}
