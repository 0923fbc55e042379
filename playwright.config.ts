import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "test/browser",
  globalSetup: "./test/browser/start-surgeplan.ts",
  // The tests share one installation and its one worker.
  workers: 1,
  timeout: 480_000,
  expect: { timeout: 60_000 },
  reporter: "list",
  use: {
    baseURL: process.env.SURGEPLAN_TEST_URL,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.SURGEPLAN_TEST_BROWSER || undefined,
      // With no locale set, Chromium cannot give a download a name that is not ASCII.
      env: { ...process.env, LC_ALL: "C.UTF-8" },
      args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-gpu"],
    },
  },
});
