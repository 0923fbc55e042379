import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/servers/*.test.ts"],
    testTimeout: 480_000,
    hookTimeout: 120_000,
    // The outages are held to limits in seconds, so nothing runs beside them.
    fileParallelism: false,
  },
});
