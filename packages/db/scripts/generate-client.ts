import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const prisma = createRequire(import.meta.url).resolve("prisma/build/index.js");
const schema = fileURLToPath(new URL("../../../prisma/schema", import.meta.url));

// Prisma would download a native engine that `generate` never runs. Naming any program stops that.
execFileSync(process.execPath, [prisma, "generate", "--schema", schema, "--no-hints"], {
  stdio: "inherit",
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
});
