import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "./find-browser.ts";
import { launch } from "./launch.ts";

/** Test workers read the configuration afresh, and so see what is set here. Set the URL yourself to reuse a running demo. */
export default async function startSurgeplan() {
  process.env.SURGEPLAN_TEST_BROWSER ??= await findBrowser();
  if (process.env.SURGEPLAN_TEST_URL) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-browser-"));
  const { url, stop, saidBeforeWelcome, welcome } = await launch(folder);
  process.env.SURGEPLAN_TEST_URL = url;
  process.env.SURGEPLAN_TEST_DATA_DIR = folder;
  process.env.SURGEPLAN_TEST_FIRST_START = saidBeforeWelcome + welcome;
  return async () => {
    await stop();
    rmSync(folder, { recursive: true });
  };
}
