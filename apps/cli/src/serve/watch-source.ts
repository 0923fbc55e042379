import { globSync, watch } from "node:fs";
import { join, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "../../../..");
/** One save can be several events, and one refactoring several saves. */
const SETTLE_MS = 200;

/** For `npm run dev`. Next.js watches for the web app, and this for the worker. */
export function watchWorkerSource(onChange: () => void): Disposable {
  let settling: NodeJS.Timeout | undefined;
  const watchers = new DisposableStack();
  for (const folder of globSync(["apps/worker/src", "packages/*/src"], { cwd: ROOT })) {
    const watcher = watch(join(ROOT, folder), { recursive: true }, () => {
      clearTimeout(settling);
      settling = setTimeout(onChange, SETTLE_MS);
    });
    watchers.defer(() => watcher.close());
  }
  return watchers;
}
