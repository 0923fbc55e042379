import { card, expect } from "./people.ts";

export async function createGroup(page, name) {
  await page.getByRole("link", { name: "New patient group" }).click();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Create patient group" }).click();
  await expect(page.getByRole("heading", { name: "Data", exact: true })).toBeVisible();
}

/** From the Data page. Each file is a path, or a name with its bytes. */
export async function importFiles(page, { history, units }) {
  for (const [label, file] of Object.entries({ History: history, "Unit list": units })) {
    await page.getByLabel(label, { exact: true }).setInputFiles(file);
    await page.getByRole("button", { name: `Import ${label.toLowerCase()}` }).click();
    await expect(card(page, "Versions")).toContainText(file.name ?? file.split(/[\\/]/).at(-1));
  }
}
