export interface StepProgress {
  /** From 0 to 1. */
  done: number;
  step: string;
}

export interface RunOptions {
  onProgress?: (progress: StepProgress) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Reports progress and lets the event loop turn, so that an abort can arrive. */
export async function checkpoint({ onProgress, signal }: RunOptions, done: number, step: string): Promise<void> {
  onProgress?.({ done, step });
  await new Promise((resolve) => setImmediate(resolve));
  signal?.throwIfAborted();
}

/** Options for a part of the work that takes the whole from `from` to `to`. */
export function partOf(options: RunOptions, from: number, to: number, name?: string): RunOptions {
  return {
    signal: options.signal,
    onProgress: ({ done, step }) => options.onProgress?.({ done: from + done * (to - from), step: name ?? step }),
  };
}
