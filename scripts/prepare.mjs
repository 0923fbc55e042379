// Builds dist/, which is what the package runs. `prepare` is the only script that npm runs both for `npm pack` and
// for an install from a git URL. It also runs at other times, when there is nothing to build.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { root, run } from "./run.mjs";

const { env } = process;

/**
 * Before it packs a git clone, npm runs an inner `npm install` there, and lets `--global` leak into it. That puts a
 * link to the clone, which is about to be deleted, where the package is meant to go. This takes the link away again.
 *
 * It is also why package.json bundles one dependency: npm unpacks a package with a bundle before anything else, so
 * nothing else is being unpacked into that folder while the link is there.
 */
function undoGlobalLink() {
  const place = join(
    env.npm_config_global_prefix ?? "",
    process.platform === "win32" ? "" : "lib",
    "node_modules/surgeplan",
  );
  if (!existsSync(place) || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}

const inSetup = basename(env.npm_execpath ?? "").startsWith("pnpm") && env.npm_command !== "pack";
const inInnerInstall = env._PACOTE_NO_PREPARE_ && env.INIT_CWD && realpathSync(env.INIT_CWD) === realpathSync(root);

if (inSetup) {
  // pnpm is installing the checkout, which runs its source as it is.
} else if (inInnerInstall) {
  undoGlobalLink();
} else {
  await import("./setup.mjs");
  run("node --disable-warning=ExperimentalWarning scripts/package/build.ts dist");
}
