import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import getPort from "get-port";
import { Redis } from "ioredis";
import { afterAll } from "vitest";

/** A Redis of this test file's own, or nothing if the machine has none. */
export async function startRedis() {
  if (spawnSync("redis-server", ["--version"]).status !== 0) return undefined;
  const port = await getPort({ host: "127.0.0.1" });
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], {
    cwd: tmpdir(),
    stdio: "ignore",
  });
  const url = `redis://127.0.0.1:${port}`;
  const client = new Redis(url).on("error", () => {});
  await client.ping();
  afterAll(async () => {
    client.disconnect();
    server.kill();
    await once(server, "exit");
  });
  return { url, empty: () => client.flushall() };
}
