import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "pure",
          include: ["{packages/{domain,solver,forecast,formats,ledger},apps/cli}/test/**/*.test.ts"],
        },
      },
    ],
  },
});
