import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Browser, Page } from "@playwright/test";
import { freePort } from "@surgeplan/db/free-port";

const PASSWORD = process.env.SURGEPLAN_DEMO_PASSWORD || "a demo passphrase for tests";

/** A throwaway installation: the database, the web app and the worker, as `npm start` runs them. */
export async function startDemo(): Promise<{ url: string; stop(): Promise<void> }> {
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-import-"));
  const port = await freePort();
  const bin = fileURLToPath(new URL("../../bin/surgeplan.mjs", import.meta.url));
  const outside = { DATABASE_URL: "", DATABASE_OWNER_URL: "", REDIS_URL: "" };
  const own = { PORT: `${port}`, SURGEPLAN_DATA_DIR: folder, SURGEPLAN_DEMO_PASSWORD: PASSWORD };
  const launcher = spawn(process.execPath, [bin, "serve", "--demo"], {
    env: { ...process.env, ...outside, ...own },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(launcher, "exit");
  await Promise.race([once(launcher.stdout, "data"), exited]);
  return {
    url: `http://localhost:${port}`,
    async stop() {
      launcher.kill("SIGINT");
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

export async function signIn(browser: Browser, baseURL: string, email: string): Promise<Page> {
  const page = await browser.newPage({ baseURL });
  page.setDefaultTimeout(120_000);
  await page.goto("/");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL(/\/s\//);
  return page;
}

export async function mutate<Result>(page: Page, procedure: string, data: object): Promise<Result> {
  const response = await page.request.post(`/api/trpc/demo/${procedure}`, { data });
  if (!response.ok()) throw new Error(await response.text());
  return (await response.json()).result.data;
}
