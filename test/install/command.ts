import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../../bin/surgeplan.mjs", import.meta.url));

/** Runs `surgeplan` with these settings and none of the terminal's. This process goes on meanwhile. */
export function surgeplan(args, settings = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(SURGEPLAN_|DATABASE_|(REDIS|SMTP)_URL$)/.test(name),
  );
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...Object.fromEntries(inherited), ...settings } });
  const ended = Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return Object.assign(
    ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })),
    { child },
  );
}
