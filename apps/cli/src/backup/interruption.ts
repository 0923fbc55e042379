import { Refusal } from "@surgeplan/domain";
import { untilAskedToStop } from "@surgeplan/services";

/** Turns Ctrl-C into a failure of `work`, so that it clears up after itself. */
export async function unlessInterrupted(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const interruption = new AbortController();
  void untilAskedToStop().then(() => interruption.abort());
  try {
    await work(interruption.signal);
  } catch (error) {
    throw interruption.signal.aborted ? new Refusal("conflict", "Interrupted. Nothing was stored.") : error;
  }
}
