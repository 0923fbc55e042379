import { once } from "node:events";
import { readdirSync } from "node:fs";
import { getPriority } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { IdleProcesses, startTaskProcess } from "../src/task-processes.ts";

test("an idle process is taken once, by its own lane, and never after it has died", async () => {
  const idle = new IdleProcesses();
  const [dead, quick, long] = [startTaskProcess(), startTaskProcess(), startTaskProcess()];
  onTestFinished(() => void quick.kill("SIGKILL"));
  idle.keep(dead, "quick");
  idle.keep(long, "long");
  idle.keep(quick, "quick");
  dead.kill("SIGKILL");
  await once(dead, "disconnect");
  expect(idle.take("quick")).toBe(quick);
  expect(idle.take("quick")).toBeUndefined();

  idle.endAll();
  await once(long, "exit");
  expect([idle.take("long"), quick.killed]).toEqual([undefined, false]);
});

test.runIf(process.platform === "linux")("every thread of a process gives way once it has a job", async () => {
  const child = startTaskProcess();
  onTestFinished(() => void child.kill("SIGKILL"));
  child.send({ type: "start", name: "no such job", lane: "long" });
  await once(child, "message");
  const nicenesses = readdirSync(`/proc/${child.pid}/task`).map((thread) => getPriority(Number(thread)));
  expect(nicenesses.length).toBeGreaterThan(1);
  expect(Math.min(...nicenesses)).toBeGreaterThanOrEqual(15);
});
