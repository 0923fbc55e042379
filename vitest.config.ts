import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "~": fileURLToPath(new URL("apps/web/src", import.meta.url)) } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "pure",
          include: [
            "{packages/{domain,solver,forecast,forecasting,planning,formats,ledger,reports},apps/{cli,web}}/test/**/*.test.ts",
            "test/{surface,structure}/*.test.ts",
          ],
        },
      },
      {
        extends: true,
        test: {
          name: "platform",
          include: ["{packages/{db,services,api},apps/worker}/test/**/*.test.ts", "test/{install,releases}/*.test.ts"],
          globalSetup: "packages/services/test/start-postgres.ts",
        },
      },
      { extends: true, test: { name: "cluster", include: ["test/cluster/*.test.ts"] } },
    ],
  },
});
