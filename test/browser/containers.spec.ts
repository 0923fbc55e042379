// No Docker engine is needed: this runs the very commands that docker-compose.yml gives its containers.
import { execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import getPort from "get-port";

const run = promisify(execFile);
const entrypoints = [...readFileSync("docker-compose.yml", "utf8").matchAll(/entrypoint: \[node, (.*)\]/g)].map(
  ([, script]) => script,
);

test("racing migrations, the web app and a worker run apart on an outside database", async ({ request }) => {
  const { startScratchPostgres } = await import("../../packages/db/src/embedded/scratch.ts");
  const postgres = await startScratchPostgres();
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-containers-"));
  const port = await getPort({ host: "127.0.0.1" });
  const env = {
    ...process.env,
    DATABASE_URL: postgres.appUrl,
    REDIS_URL: "",
    AUTH_SECRET: randomUUID(),
    PORT: String(port),
    SURGEPLAN_DATA_DIR: folder,
  };
  let processes = [];
  try {
    const migrate = () =>
      run(process.execPath, ["bin/surgeplan.mjs", "migrate"], {
        env: { ...env, DATABASE_OWNER_URL: postgres.ownerUrl },
      });
    const said = (await Promise.all([migrate(), migrate()])).map(({ stdout }) => stdout.split(" ")[0]);
    expect(said.sort()).toEqual(["Applied", "The"]);

    processes = entrypoints.map((script) => spawn(process.execPath, [script], { env, stdio: "inherit" }));
    expect(processes).toHaveLength(2);
    await expect(() => request.get(`http://127.0.0.1:${port}/api/health`, { failOnStatusCode: true })).toPass({
      timeout: 90_000,
    });
    const exits = processes.map((child) => child.kill() && once(child, "exit"));
    expect((await Promise.all(exits)).map(([code]) => code)).toEqual([0, 0]);
  } finally {
    for (const child of processes) child.kill("SIGKILL");
    postgres.stop();
    rmSync(folder, { recursive: true });
  }
});
