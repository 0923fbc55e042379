import { Database } from "@surgeplan/db";
import { expect, onTestFinished, test } from "vitest";
import { checkHealth } from "../src/jobs/index.ts";
import { within } from "../src/outages.ts";
import { install } from "./installation.ts";

const { platform, appUrl } = await install({ worker: false });

test("a process that was too busy to listen does not take its database for away", async () => {
  const db = new Database(appUrl);
  onTestFinished(() => db.close());
  // Each has yet to connect.
  const answers = Promise.all([db.ping(), db.assertRestricted(), checkHealth({ ...platform, db })]);
  await new Promise(setImmediate);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5_100);
  expect(await answers).toMatchObject({ 2: { database: true } });
});

test("an answer that never comes is given up on", async () => {
  await expect(within(500, "The queue", new Promise(() => {}))).rejects.toThrow(
    "The queue did not answer within 0.5 s",
  );
});
