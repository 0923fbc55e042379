import { createRequire } from "node:module";
import type { Highs } from "highs";

/** Loaded on first use, so that a thread that only searches never pays for it. */
export function loadHighs(): Promise<Highs> {
  const load: () => Promise<Highs> = createRequire(import.meta.url)("highs");
  return load();
}
