import type { Platform } from "@surgeplan/services";

declare global {
  /** Opened by server.ts. A global, because Next.js gives each bundle its own copy of a module. */
  var surgeplanPlatform: Platform | undefined;
}

export function platform(): Platform {
  if (!globalThis.surgeplanPlatform) throw new Error("Start the web app with `surgeplan serve`, not `next start`");
  return globalThis.surgeplanPlatform;
}
