import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { freePort } from "@surgeplan/db/free-port";

const bin = fileURLToPath(new URL("../../bin/surgeplan.mjs", import.meta.url));

export const DEMO_PASSWORD = "a demo passphrase for tests";

/** Runs the very command that `npm start` does, and waits until it says that it is ready. */
export async function launch(folder, { args = ["--demo"], env = {}, port = 0 } = {}) {
  port ||= await freePort();
  const outside = {
    DATABASE_URL: "",
    DATABASE_OWNER_URL: "",
    REDIS_URL: "",
    SMTP_URL: "",
    SURGEPLAN_URL: "",
    SURGEPLAN_KEY_FILE: "",
  };
  const launcher = spawn(process.execPath, [bin, "serve", ...args], {
    env: {
      ...process.env,
      ...outside,
      PORT: String(port),
      SURGEPLAN_DATA_DIR: folder,
      SURGEPLAN_DEMO_PASSWORD: DEMO_PASSWORD,
      ...env,
    },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let said = "";
  launcher.stderr.on("data", (text) => {
    said += text;
    process.stderr.write(text);
  });
  const exited = once(launcher, "exit");
  const welcome = await Promise.race([
    once(launcher.stdout, "data").then(String),
    exited.then(([code]) => Promise.reject(new Error(`The launcher exited with code ${code}`))),
  ]);
  return {
    url: `http://localhost:${port}`,
    welcome,
    saidBeforeWelcome: said,
    async stop(signal = "SIGINT") {
      launcher.kill(signal);
      return (await exited)[0];
    },
  };
}
