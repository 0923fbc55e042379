import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { Redis } from "ioredis";
import { afterAll } from "vitest";
import { freePort } from "../../../packages/db/src/embedded/free-port.ts";

/** A Redis of this test file's own, or nothing if the machine has none. */
export async function startRedis() {
  if (spawnSync("redis-server", ["--version"]).status !== 0) return undefined;
  const port = await freePort();
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], {
    cwd: tmpdir(),
    stdio: "ignore",
  });
  const url = `redis://127.0.0.1:${port}`;
  const client = new Redis(url, { maxRetriesPerRequest: null }).on("error", () => {});
  const exited = once(server, "exit");
  if (Array.isArray(await Promise.race([client.ping(), exited]))) throw new Error("redis-server did not start");
  afterAll(async () => {
    client.disconnect();
    server.kill();
    await exited;
  });
  return { url, empty: () => client.flushall() };
}
