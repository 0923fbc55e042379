import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { launch } from "./launch.ts";

const CREATE = ["create-system", "north", "--owner", "owner@north.test"];

function admin(folder, ...args) {
  return spawnSync(process.execPath, ["bin/surgeplan.mjs", "admin", ...args], {
    env: { ...process.env, SURGEPLAN_DATA_DIR: folder },
    encoding: "utf8",
  });
}

test("the first start says a few plain lines, and then the address", () => {
  const said = process.env.SURGEPLAN_TEST_FIRST_START ?? "";
  test.skip(!said, "The demo was running already");
  const lines = said.split("\n").filter(Boolean);
  const address = lines.findIndex((line) => line.startsWith("Surgeplan is ready at http://localhost:"));
  expect(lines.filter((line) => line.startsWith("{"))).toEqual([]);
  expect(address).toBeGreaterThan(0);
  expect(address).toBeLessThan(6);
});

test("Ctrl-C stops everything, and the data outlasts that, a killed database and a killed launcher", async ({
  request,
}) => {
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-launcher-"));
  const databaseIsRunning = () => existsSync(join(folder, "postgres", "postmaster.pid"));
  let running = await launch(folder, { args: [] });
  try {
    expect(await (await request.get(`${running.url}/api/health`)).json()).toEqual({ database: true, worker: true });
    expect(admin(folder, ...CREATE).status).toBe(0);
    await expect(launch(folder, { args: [] })).rejects.toThrow("exited with code 2");
    expect(databaseIsRunning()).toBe(true);

    const postmaster = () => Number.parseInt(readFileSync(join(folder, "postgres", "postmaster.pid"), "utf8"), 10);
    const killed = postmaster();
    process.kill(killed, "SIGKILL");
    await expect(async () => {
      expect(postmaster()).not.toBe(killed);
      await request.get(`${running.url}/api/health`, { failOnStatusCode: true });
    }).toPass();

    await running.stop("SIGKILL");
    await expect(() => expect(request.get(`${running.url}/api/health`)).rejects.toThrow()).toPass();
    running = await launch(folder, { args: [] });
    expect(admin(folder, ...CREATE).stderr).toContain("already");
  } finally {
    expect(await running.stop()).toBe(0);
  }
  expect(databaseIsRunning()).toBe(false);
  await expect(request.get(`${running.url}/api/health`)).rejects.toThrow();
  rmSync(folder, { recursive: true });
});
