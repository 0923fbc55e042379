import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "./people.ts";

export const PHONE_IN_THE_DARK = { viewport: { width: 390, height: 844 }, colorScheme: "dark" };

export async function axeFaults(page, impacts = ["minor", "moderate", "serious", "critical"]) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations.filter(({ impact }) => impacts.includes(impact)).map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Every chart is drawn and has a table behind it, axe finds nothing serious, and the page does not scroll sideways. */
export async function expectSoundPage(page) {
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expect(page.locator("[data-chart]:empty:visible")).toHaveCount(0);
  // Asked again if need be, because a page's title arrives just after its content.
  await expect.poll(() => axeFaults(page, ["serious", "critical"]), { message: page.url() }).toEqual([]);
  expect
    .soft(
      await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth),
      `sideways scroll on ${page.url()}`,
    )
    .toBeLessThanOrEqual(0);
  const withoutTable = page
    .locator("section:has([data-chart])")
    .filter({ hasNot: page.getByRole("button", { name: "Table", exact: true }) });
  await expect.soft(withoutTable, `a chart with no table on ${page.url()}`).toHaveCount(0);
}

export async function openTab(page, name) {
  const tab = page.getByRole("main").getByRole("navigation").first().getByRole("link", { name, exact: true });
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

/** Presses Tab until `target` has the focus. */
export async function tabTo(page, target) {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 120; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`The keyboard never reached ${target}`);
}
