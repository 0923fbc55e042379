import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import { freePort } from "@surgeplan/db/free-port";
import { DEMO_PASSWORD } from "../browser/launch.ts";

const OURS =
  /^(npm_(?!config_(registry|userconfig)$)|SURGEPLAN_|DATABASE_|REDIS_URL$|SMTP_URL$|NODE$|NODE_PATH$|INIT_CWD$)/;

/** A user's terminal in `cwd`: the machine's own Node, and nothing of this checkout's on the path. */
export function shellIn(cwd, { env = {}, user = {} } = {}) {
  const options = (more = {}) => ({
    cwd,
    ...user,
    env: {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
      PATH: process.env.PATH.split(delimiter)
        .filter((folder) => !folder.includes("node_modules"))
        .join(delimiter),
      ...env,
      ...more,
    },
  });
  return {
    /** Returns what it printed, or throws what it said. */
    run(program, ...args) {
      const { status, stdout, stderr, error } = spawnSync(program, args, {
        ...options(),
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      });
      if (status !== 0)
        throw new Error(`${[program, ...args].join(" ")} failed in ${cwd}\n${error ?? stdout + stderr}`);
      return stdout.trim();
    },

    /** Resolves when the server says that it is ready. Disposing of it is Ctrl-C. */
    async serve(program, ...args) {
      const port = process.env.PORT || (await freePort());
      const settings = { PORT: String(port), SURGEPLAN_DEMO_PASSWORD: DEMO_PASSWORD };
      const child = spawn(program, args, { ...options(settings), detached: true, stdio: ["ignore", "pipe", "pipe"] });
      const closed = once(child, "close");
      const interrupt = () => process.kill(-child.pid, "SIGINT");
      process.once("exit", interrupt);
      void closed.then(() => process.off("exit", interrupt));
      let said = "";
      await new Promise((resolve, reject) => {
        for (const stream of [child.stdout, child.stderr]) {
          stream.on("data", (text) => {
            said += text;
            if (said.includes("Surgeplan is ready")) resolve();
          });
        }
        closed.then(() => reject(new Error(`${[program, ...args].join(" ")} ended in ${cwd}\n${said}`)), reject);
      });
      return {
        url: `http://localhost:${port}`,
        said: () => said,
        async [Symbol.asyncDispose]() {
          interrupt();
          await closed;
        },
      };
    },
  };
}
