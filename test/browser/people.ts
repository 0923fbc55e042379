import { test as base, expect } from "@playwright/test";
import { DEMO_PASSWORD } from "./launch.ts";

export { expect };

export async function enterPassword(page, email, password) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

/** Each person gives their password once in a run. Their later browsers start with its cookie. */
const signedIn = new Map();

export const test = base.extend({
  /** Opens a browser of someone's own. A script error, or a request to any host but `hosts` and the app, fails the test. */
  openBrowser: async ({ browser, baseURL }, use) => {
    const faults = [];
    const contexts = [];
    await use(async ({ hosts = [], ...options } = {}) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      const page = await context.newPage();
      const allowed = [options.baseURL ?? baseURL, ...hosts];
      page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
      page.on("request", (request) => {
        const url = request.url();
        if (url.startsWith("http") && !allowed.some((host) => url.startsWith(host))) faults.push(`Loaded ${url}`);
      });
      return page;
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },

  /** `signIn("planner")` is that person of the demo, in a browser of their own. */
  signIn: async ({ openBrowser }, use) => {
    await use(async (who, options = {}) => {
      const page = await openBrowser({ ...options, storageState: signedIn.get(who) });
      await page.goto("/");
      if (!signedIn.has(who)) await enterPassword(page, who.includes("@") ? who : `${who}@demo.test`, DEMO_PASSWORD);
      await page.waitForURL(/\/s\//);
      signedIn.set(who, await page.context().storageState());
      return page;
    });
  },
});

export function card(page, name) {
  return page.getByRole("region", { name, exact: true });
}

export function goTo(page, section) {
  return page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: section }).click();
}
