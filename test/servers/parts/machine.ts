import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { until } from "../../cluster/service.ts";

/** PostgreSQL and PgBouncer refuse to run as root. */
const USER = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : undefined;
/** No server outlives a test run that was killed by longer than this. */
const LIFE_SECONDS = "3600";

export { freePort } from "@surgeplan/db/free-port";

export function installed(name, program) {
  const path = join("/var/cache/surgeplan-test", name, "bin", program);
  if (!existsSync(path)) throw new Error(`There is no ${path}. Run test/servers/install.sh`);
  return path;
}

async function isListening(port) {
  const socket = connect(port, "127.0.0.1");
  await once(socket, "connect");
  return socket.destroy();
}

/** A scratch folder and the servers that run in it, all on loopback. */
export class Machine {
  folder = mkdtempSync(join(tmpdir(), "surgeplan-servers-"));
  #options = { ...USER, cwd: this.folder, env: { PATH: `${process.env.PATH}:/usr/sbin`, LC_ALL: "C.UTF-8" } };
  #stops = [];

  constructor() {
    if (USER) chownSync(this.folder, USER.uid, USER.gid);
    chmodSync(this.folder, 0o755);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(name, text) {
    writeFileSync(this.path(name), text);
    return this.path(name);
  }

  async run(program, args) {
    return (await promisify(execFile)(program, args, this.#options)).stdout;
  }

  /** Resolves once the server listens on `port`, with the way to stop it. */
  async start(program, args, port, stopSignal = "SIGTERM") {
    const child = spawn("timeout", ["--foreground", LIFE_SECONDS, program, ...args], this.#options);
    let said = "";
    for (const output of [child.stdout, child.stderr]) output.on("data", (text) => (said += text));
    const exited = once(child, "exit");
    const stop = async (signal = stopSignal) => void (child.kill(signal) && (await exited));
    this.defer(stop);
    await until(`${program} listens`, async () => child.exitCode !== null || isListening(port));
    if (child.exitCode !== null) throw new Error(`${program} did not start: ${said}`);
    return { stop, said: () => said };
  }

  defer(stop) {
    this.#stops.push(stop);
  }

  async close() {
    for (const stop of this.#stops.toReversed()) await stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
