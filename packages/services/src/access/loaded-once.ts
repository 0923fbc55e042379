import type { Reading } from "./transaction.ts";

type Loader<Args extends unknown[], Result> = (reading: Reading, ...args: Args) => Promise<Result>;

/**
 * For what many parts of a page ask for. Within one read, or one page, the same arguments get the same answer, which
 * callers must not alter. A change always asks afresh.
 */
export function loadedOnce<Args extends unknown[], Result>(load: Loader<Args, Result>): Loader<Args, Result> {
  return (reading, ...args) => {
    if (!reading.loaded) return load(reading, ...args);
    const answers = reading.loaded.get(load) ?? new Map();
    reading.loaded.set(load, answers);
    const key = JSON.stringify(args);
    if (!answers.has(key)) {
      const answer = load(reading, ...args);
      answers.set(key, answer);
      // It may have failed only because its transaction had ended, and the page's next read gets a new one.
      answer.catch(() => answers.delete(key));
    }
    return answers.get(key);
  };
}
