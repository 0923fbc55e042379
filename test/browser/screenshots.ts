// Remakes the pictures in docs/images from a fresh demo: `npm run screenshots`.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findBrowser } from "./find-browser.ts";
import { DEMO_PASSWORD, launch } from "./launch.ts";

const folder = mkdtempSync(join(tmpdir(), "surgeplan-screenshots-"));
const demo = await launch(folder);
const browser = await chromium.launch({
  executablePath: (await findBrowser()) || undefined,
  args: ["--disable-background-networking"],
});

async function signIn(role) {
  const page = await browser.newPage({ baseURL: demo.url, viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.goto("/");
  await page.getByLabel("Email").fill(`${role}@demo.test`);
  await page.getByLabel("Password").fill(DEMO_PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL(/\/s\//);
  return page;
}

async function follow(page, ...links) {
  for (const name of links) await page.goto(await page.getByRole("link", { name }).first().getAttribute("href"));
}

async function shoot(page, name) {
  await page.waitForFunction(() => !document.querySelector("[data-chart]:empty, fieldset:disabled"));
  await page.screenshot({ path: `docs/images/${name}.png` });
  console.log(`docs/images/${name}.png`);
}

try {
  const planner = await signIn("planner");
  await shoot(planner, "today");
  for (const [name, ...links] of [
    ["data", /^Data$/],
    ["forecast", /^Forecast$/],
    ["authority", /^Advice$/, "The surge under way"],
    ["scenario", /^Scenarios$/, "New scenario"],
    ["plan", /^Scenarios$/, "Up to 10 transfers"],
  ]) {
    await follow(planner, ...links);
    await shoot(planner, name);
  }
  await follow(planner, /^Scenarios$/, "New scenario");
  await planner.getByLabel("Name", { exact: true }).fill("The last three weeks, with hindsight");
  await planner.getByLabel("Look back, with hindsight").check();
  await planner.getByRole("button", { name: "Make the plan" }).click();
  await follow(planner, /^Trade-off$/);
  await planner.getByRole("button", { name: "Work out the trade-off" }).click();
  await planner.getByRole("link", { name: "30 transfers", exact: true }).waitFor();
  await shoot(planner, "trade-off");

  for (const [role, name, ...links] of [
    ["administrator", "review", /^Review/],
    ["auditor", "audit", /^Audit$/],
    ["owner", "members", /^Settings$/],
  ]) {
    const page = await signIn(role);
    await follow(page, ...links);
    await shoot(page, name);
  }
  const lead = await signIn("viewer");
  await lead.setViewportSize({ width: 390, height: 900 });
  await shoot(lead, "morning");
} finally {
  await browser.close();
  await demo.stop();
  rmSync(folder, { recursive: true });
}
