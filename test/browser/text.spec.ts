import { readFileSync } from "node:fs";
import { expectSoundDialog, onAPhone, openTab } from "./checks.ts";
import { steadyFiles } from "./files.ts";
import { card, expect, goTo, test } from "./people.ts";
import { createGroup, download, importFiles, makePlan } from "./steps.ts";

const NAMES = ["=1+1", "<b>x</b>", "St. Mary's: 3-East", "Łódź"];
const PLAN = "<i>Łódź</i> =1+1";

test("what people type stays text in pages, charts and file names", async ({ signIn }) => {
  const page = await signIn("planner");
  await createGroup(page, "<script>alert(1)</script>");
  await importFiles(page, steadyFiles(NAMES, "2021-01-01"));
  await goTo(page, "Scenarios");
  await page.getByRole("link", { name: "New scenario" }).click();
  await page.getByLabel("Name", { exact: true }).fill(PLAN);
  await page.getByLabel("Days", { exact: true }).fill("5");
  await makePlan(page);
  await expect(card(page, "Census against open beds").getByRole("heading", { level: 3 })).toHaveText(NAMES, {
    timeout: 120_000,
  });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(PLAN);

  await openTab(page, "Units");
  for (const name of NAMES) await expect(card(page, "Surge level").locator("[data-chart]")).toContainText(name);
  await expect(page.locator("main b, main i, main u, main script")).toHaveCount(0);

  const chart = await download(page, page.getByRole("button", { name: "Download the chart: Surge level" }));
  expect(readFileSync(await chart.path(), "utf8")).toContain("&lt;b&gt;x&lt;/b&gt;");
  for (const [link, ending, magic] of [
    ["PDF", "pdf", "%PDF"],
    ["Excel", "xlsx", "PK"],
  ]) {
    const file = await download(page, page.getByRole("link", { name: link }));
    expect(file.suggestedFilename()).toMatch(new RegExp(`Łódź.* =1\\+1\\.${ending}$`));
    expect(readFileSync(await file.path(), "latin1").startsWith(magic)).toBe(true);
  }

  await page.getByRole("button", { name: "Rename or archive" }).click();
  await page.getByLabel("Name", { exact: true }).fill(`${PLAN}, old`);
  await page.getByLabel("Archived").check();
  await onAPhone(page, expectSoundDialog);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`${PLAN}, old`);
  await goTo(page, "Scenarios");
  await page.getByRole("link", { name: "Open the archive" }).click();
  await expect(page.getByRole("link", { name: `${PLAN}, old` })).toBeVisible();
});
