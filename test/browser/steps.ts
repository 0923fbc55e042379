import { expect } from "./people.ts";

const READING = { timeout: 60_000 };

export async function createGroup(page, name) {
  await page.getByRole("link", { name: "New patient group" }).click();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Create patient group" }).click();
  await expect(page.getByRole("heading", { name: "Data", exact: true })).toBeVisible();
}

/** A file is a path, or a name with its bytes. */
export async function chooseFile(page, file, box = "Drop a file here, or choose one") {
  await expect(page.getByLabel(box)).toBeEnabled();
  await page.getByLabel(box).setInputFiles(file);
}

export async function dropFile(page, file, box) {
  await chooseFile(page, file, box);
  await expect(page.getByRole("heading", { name: "Check this import" })).toBeVisible(READING);
}

export async function confirmImport(page) {
  await page.getByRole("button", { name: "Confirm import" }).click(READING);
  await expect(page.getByText(/Saved as version/)).toBeVisible(READING);
}

/** From the Data page. */
export async function importFiles(page, { history, units }) {
  for (const file of [units, history]) {
    await dropFile(page, file);
    await confirmImport(page);
  }
}

/** From the scenario form. A small work limit is quick, and gives the same plan on a busy machine. */
export async function makePlan(page) {
  await page.getByText("Advanced", { exact: true }).click();
  await page.getByLabel("Work limit").fill("0.1");
  await page.getByRole("button", { name: "Make the plan" }).click();
}

/** As when a phone is picked up: the page shows itself afresh, with no reload. */
export async function lookAgain(page, check) {
  await expect(async () => {
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    await check({ timeout: 2000 });
  }).toPass({ timeout: 60_000 });
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return file;
}
