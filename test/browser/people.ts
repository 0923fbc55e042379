import { test as base, expect } from "@playwright/test";
import { DEMO_PASSWORD } from "./launch.ts";

export { expect };

/** `signIn("planner")` opens a browser of that person's own. A script error or a request to another host fails the test. */
export const test = base.extend({
  signIn: async ({ browser, baseURL }, use) => {
    const faults = [];
    const contexts = [];
    await use(async (who, options = {}) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
      page.on("request", (request) => {
        if (request.url().startsWith("http") && !request.url().startsWith(baseURL))
          faults.push(`Loaded ${request.url()}`);
      });
      await page.goto("/");
      await page.getByLabel("Email").fill(who.includes("@") ? who : `${who}@demo.test`);
      await page.getByLabel("Password").fill(DEMO_PASSWORD);
      await page.getByRole("button", { name: "Sign in", exact: true }).click();
      await page.waitForURL(/\/s\//);
      return page;
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});

export function card(page, name) {
  return page.getByRole("region", { name, exact: true });
}

export function goTo(page, section) {
  return page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: section }).click();
}
