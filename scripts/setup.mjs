// Installs and builds, skipping whatever is up to date. Runs on Node 20 with nothing installed.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";

function install() {
  const stamp = join(root, "node_modules", ".installed-lockfile");
  const lockfile = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lockfile) return;
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  run(`npx --yes ${packageManager} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`);
  writeFileSync(stamp, lockfile);
}

install();
run("turbo run build --output-logs=new-only");
