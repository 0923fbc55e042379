import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "./people.ts";

export const PHONE_IN_THE_DARK = { viewport: { width: 390, height: 844 }, colorScheme: "dark" };

/** Until then every control is disabled, and a change that a test makes to the page may be undone. */
export function untilHydrated(page) {
  return expect(page.locator("body > fieldset")).not.toHaveAttribute("disabled");
}

async function axeFaults(page, impacts) {
  // Axe passes over the contrast of whatever is disabled.
  await untilHydrated(page);
  // Every rule runs. Describing each element that passes, and opening a blank page to join frames, are left out.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).setLegacyMode();
  const { violations } = await axe.analyze();
  return violations.filter(({ impact }) => impacts.includes(impact)).map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** How far the page, or any table in it, scrolls sideways. */
function sidewaysScroll(page) {
  return page
    .locator("html, section:has(> table)")
    .evaluateAll((boxes) => Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth)));
}

/** Every chart is drawn and has a table behind it, axe finds nothing serious, and nothing scrolls sideways. */
export async function expectSoundPage(page) {
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expect(page.locator("[data-chart]:empty:visible")).toHaveCount(0);
  // Asked again if need be, because a page's title arrives just after its content.
  await expect.poll(() => axeFaults(page, ["serious", "critical"]), { message: page.url() }).toEqual([]);
  await expect.poll(() => sidewaysScroll(page), { message: `sideways scroll on ${page.url()}` }).toBe(0);
  const withoutTable = page
    .locator("section:has([data-chart])")
    .filter({ hasNot: page.getByRole("button", { name: "Table", exact: true }) });
  await expect.soft(withoutTable, `a chart with no table on ${page.url()}`).toHaveCount(0);
}

/** An open dialog hides the rest of the page from a screen reader, its heading included. */
export async function expectSoundDialog(page) {
  await expect(page.getByRole("dialog")).toBeInViewport();
  await expect.poll(() => axeFaults(page, ["serious", "critical"]), { message: page.url() }).toEqual([]);
}

/** Runs `check` as a phone in the dark would show the page, without loading it again. */
export async function onAPhone(page, check) {
  const desk = page.viewportSize();
  await page.setViewportSize(PHONE_IN_THE_DARK.viewport);
  await page.emulateMedia({ colorScheme: "dark" });
  await check(page);
  await page.setViewportSize(desk);
  await page.emulateMedia({ colorScheme: "light" });
}

/** For pages of forms, where even axe's minor faults count. */
export async function expectUsable(page) {
  await expect.poll(() => axeFaults(page, ["minor", "moderate", "serious", "critical"])).toEqual([]);
  await onAPhone(page, () => expect.poll(() => sidewaysScroll(page), { message: page.url() }).toBe(0));
}

export async function openTab(page, name) {
  const tab = page.getByRole("main").getByRole("navigation").first().getByRole("link", { name, exact: true });
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

/** Presses Tab until `target` has the focus. */
export async function tabTo(page, target) {
  await expect(target).toBeEnabled();
  await untilHydrated(page);
  for (let presses = 0; presses < 120; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`The keyboard never reached ${target}`);
}
