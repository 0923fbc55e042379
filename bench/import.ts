// Imports synthetic files from end to end while someone else keeps opening a page.
// Give the address of a running demo, or one is started.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Page } from "@playwright/test";
import { findBrowser } from "../test/browser/find-browser.ts";
import { mutate, signIn, startDemo } from "./import/demo.ts";
import { csvOf } from "./reading/synthetic-files.ts";

const PAUSE_MS = 400;

/** Prints how long `work` took, and how long the other person's pages took meanwhile. */
async function measure(name: string, other: Page, work: () => Promise<unknown>): Promise<void> {
  const started = performance.now();
  let seconds: number | undefined;
  const working = work().finally(() => {
    seconds = (performance.now() - started) / 1000;
  });
  const waits: number[] = [];
  const browse = async (): Promise<void> => {
    while (seconds === undefined) {
      const asked = performance.now();
      if (!(await other.request.get("/s/demo/data/versions")).ok()) throw new Error("The other person's page failed");
      waits.push(Math.round(performance.now() - asked));
      await sleep(PAUSE_MS);
    }
  };
  await Promise.all([working, browse()]);
  waits.sort((a, b) => a - b);
  console.log(`| ${name} | ${seconds?.toFixed(1)} | ${waits[waits.length >> 1]} | ${waits.at(-1)} |`);
}

async function push(address: string, key: string, file: Buffer<ArrayBuffer>, added: number): Promise<void> {
  const headers = { authorization: `Bearer ${key}` };
  const response = await fetch(`${address}/imports?name=counts.csv&wait=60`, { method: "POST", headers, body: file });
  const answer = await response.text();
  if (JSON.parse(answer).result?.added !== added) throw new Error(`Expected ${added} new rows: ${answer}`);
}

async function dropAndConfirm(page: Page, buffer: Buffer, rows: number): Promise<void> {
  await page.locator("input[type=file]:enabled").setInputFiles({ name: "counts.csv", mimeType: "text/csv", buffer });
  await page.getByRole("button", { name: "Confirm import" }).click();
  await page.getByText(`Saved as version 1. ${rows.toLocaleString("en")} hospital-days added`).waitFor();
}

async function run(url: string): Promise<void> {
  const browser = await chromium.launch({
    executablePath: (await findBrowser()) || undefined,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-gpu"],
  });
  try {
    const planner = await signIn(browser, url, "planner@demo.test");
    const owner = await signIn(browser, url, "owner@demo.test");
    const { secret } = await mutate<{ secret: string }>(owner, "keys.create", { name: randomUUID(), role: "planner" });
    const newGroup = async (): Promise<string> => {
      const { id } = await mutate<{ id: string }>(planner, "data.createGroup", { name: randomUUID() });
      // Otherwise each import would share the machine with the forecast that the last one set off.
      await mutate(planner, "today.setRoutine", { groupId: id, forecast: false, replan: false });
      return id;
    };
    await owner.goto("/s/demo/data/versions");

    console.log("| Synthetic CSV | Seconds | Another page, median ms | Slowest, ms |\n|---|--:|--:|--:|");
    await measure("Baseline: no import", owner, () => sleep(3000));
    for (const rows of [75_000, 150_000, 300_000]) {
      const address = `${url}/api/v1/patient-groups/${await newGroup()}`;
      const file = Buffer.from(csvOf(rows));
      await measure(`${rows.toLocaleString("en")} rows by the API`, owner, () => push(address, secret, file, rows));
      if (rows < 300_000) continue;
      const day = Buffer.from("date,hospital,admissions,census\n2024-09-27,H0,1,40");
      await measure("One more row on top of those", owner, () => push(address, secret, day, 1));
    }
    await planner.goto(`/s/demo/data?group=${await newGroup()}`);
    const file = Buffer.from(csvOf(300_000));
    await measure("300,000 rows in the browser, reviewed and confirmed", owner, () =>
      dropAndConfirm(planner, file, 300_000),
    );
  } finally {
    await browser.close();
  }
}

const given = process.argv[2];
const demo = given ? { url: given, stop: undefined } : await startDemo();
try {
  await run(demo.url);
} finally {
  await demo.stop?.();
}
