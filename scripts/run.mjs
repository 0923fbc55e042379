import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** npm hands its flags down in the environment. These describe its own errand, and would send ours astray. */
const OUTER_FLAG = /^npm_config_(global|location|prefix|local_prefix|force|dry_run|json|omit|include|save|package)$/i;

/**
 * Runs a command in the checkout, with its tools and its Node first on the path, and ends this process if it fails.
 * @param {string} command
 */
export function run(command) {
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
    env: {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAG.test(name))),
      PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
      TURBO_TELEMETRY_DISABLED: "1",
      NEXT_TELEMETRY_DISABLED: "1",
      CHECKPOINT_DISABLE: "1",
    },
  });
  if (status !== 0) {
    console.error(`Setup stopped because this failed: ${command}`);
    process.exit(1);
  }
}
