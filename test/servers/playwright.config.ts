import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.ts";

export default defineConfig({
  ...browserTests,
  testDir: ".",
  testMatch: "*.spec.ts",
  outputDir: "../../test-results/servers",
  globalSetup: "./choose-browser.ts",
  workers: 1,
  timeout: 480_000,
});
