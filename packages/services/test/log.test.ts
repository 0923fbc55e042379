import { expect, test } from "vitest";
import { openLog, withLogFields } from "../src/log.ts";

test("a line carries its request's id, and neither an address's password nor what a library hung on its error", async () => {
  const lines = [];
  const log = openLog("info", { write: (line) => lines.push(line) });
  const cause = new Error("Could not reach redis://:HUSH@cache:6379");
  const err = Object.assign(new Error("Refused", { cause }), { code: "WRONGPASS", command: { args: ["HUSH"] } });
  await withLogFields({ requestId: "one" }, async () => {
    await new Promise(setImmediate);
    log.warn({ err }, "Signing in to smtps://mailer:HUSH@mail.test failed");
  });
  log.info("Later");

  expect(lines.join()).not.toContain("HUSH");
  expect(JSON.parse(lines[0])).toMatchObject({
    level: "warn",
    requestId: "one",
    msg: "Signing in to smtps://mailer:…@mail.test failed",
    err: { code: "WRONGPASS", cause: { message: "Could not reach redis://:…@cache:6379" } },
  });
  expect(JSON.parse(lines[1])).not.toHaveProperty("requestId");
});
