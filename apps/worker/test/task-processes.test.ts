import { once } from "node:events";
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
