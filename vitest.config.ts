import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Node runs the source as it does in the product. Vite's runner makes each call between files slower. */
const NATIVE = { viteModuleRunner: false, nodeLoader: false };

export default defineConfig({
  resolve: { alias: { "~": fileURLToPath(new URL("apps/web/src", import.meta.url)) } },
  test: {
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // The default leaves one core free, which on a machine of two is half.
    maxWorkers: availableParallelism(),
    projects: [
      {
        extends: true,
        test: {
          name: "pure",
          include: [
            "{packages/{domain,solver,forecast,forecasting,planning,formats,ledger,reports},apps/cli}/test/**/*.test.ts",
            "test/{surface,structure}/*.test.ts",
          ],
          experimental: NATIVE,
          // Pure code keeps nothing between calls, so files can share modules that are already loaded and compiled.
          isolate: false,
        },
      },
      { extends: true, test: { name: "pages", include: ["apps/web/test/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "platform",
          include: ["{packages/{db,services,api},apps/worker}/test/**/*.test.ts", "test/{install,releases}/*.test.ts"],
          globalSetup: "packages/services/test/start-postgres.ts",
          // Each file has a database of its own. Loading the modules again for each would take longer than most run.
          isolate: false,
        },
      },
      { extends: true, test: { name: "cluster", include: ["test/cluster/*.test.ts"] } },
    ],
  },
});
