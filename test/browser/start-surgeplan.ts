import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findBrowser } from "./find-browser.ts";
import { launch } from "./launch.ts";

const DAY_MS = 86_400_000;
const LONGEST_RUN_MS = 15 * 60_000;

/** The demo is made for one day, and the tests share it, so a run must not span its midnight. */
async function waitOutMidnight() {
  const left = DAY_MS - (Date.now() % DAY_MS);
  if (left > LONGEST_RUN_MS) return;
  console.log("Waiting for midnight UTC to pass, so that the demo's day outlasts the tests.");
  await sleep(left + 1000);
}

/** Test workers read the configuration afresh, and so see what is set here. Set the URL yourself to reuse a running demo. */
export default async function startSurgeplan() {
  process.env.SURGEPLAN_TEST_BROWSER ??= await findBrowser();
  if (process.env.SURGEPLAN_TEST_URL) return undefined;
  await waitOutMidnight();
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
