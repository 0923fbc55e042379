import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/servers/*.test.ts"],
    testTimeout: 480_000,
    hookTimeout: 120_000,
    // Outages are mostly waiting, so the other files run beside them.
    maxWorkers: 2,
  },
});
