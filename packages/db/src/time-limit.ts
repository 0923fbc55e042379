const TICK_MS = 250;

/**
 * Calls `giveUp` once this process has waited for `ms`, unless it is disposed of first. A spell in which the process was
 * too busy to read an answer, or was paused, counts as one tick, because the other side is not at fault for it.
 */
export function timeLimit(ms: number, giveUp: () => void): Disposable {
  let left = ms;
  const ticking = setInterval(() => {
    left -= TICK_MS;
    if (left > 0) return;
    clearInterval(ticking);
    giveUp();
  }, TICK_MS);
  return ticking.unref();
}
