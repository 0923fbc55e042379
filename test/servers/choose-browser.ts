import { findBrowser } from "../browser/find-browser.ts";

export default async function chooseBrowser() {
  process.env.SURGEPLAN_TEST_BROWSER ??= await findBrowser();
}
