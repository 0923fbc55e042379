import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { surgeplan } from "../../apps/cli/test/run-cli.ts";

const folder = mkdtempSync(join(tmpdir(), "surgeplan-operator-"));
afterAll(() => rmSync(folder, { recursive: true }));

const verify = (...args) => surgeplan(["audit", "verify", ...args]);

test("with nothing running, an operator creates a health system, exports its log and rotates the key", () => {
  const env = {
    SURGEPLAN_DATA_DIR: join(folder, "data"),
    DATABASE_URL: "",
    SMTP_URL: "",
    SURGEPLAN_URL: "https://plans.test",
  };
  const admin = (...args) => surgeplan(["admin", ...args], env);
  const [before, after] = [join(folder, "before.jsonl"), join(folder, "after.jsonl")];
  expect(admin("create-system", "north", "--name", "Łódź", "--owner", "owner@north.test")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^https:\/\/plans\.test\/invitation\/north\/[\w-]{43}\n$/),
  });
  const [oldKey] = admin("export-audit", "north", "--out", before).stdout.match(/SHA256:\w+/);
  const newKey = admin("rotate-key").stdout.trim();
  admin("export-audit", "north", "--out", after);

  expect(verify(before, "--key", oldKey).status).toBe(0);
  expect(JSON.parse(verify(after, "--key", oldKey, "--since", before, "--json").stdout)).toMatchObject({
    ok: true,
    events: 5,
    reliedOn: oldKey,
    signedBy: newKey,
  });
  const elsewhere = surgeplan(["admin", "checkpoint", "north"], {
    ...env,
    SURGEPLAN_KEY_FILE: join(folder, "other.json"),
  });
  expect(elsewhere).toMatchObject({ status: 2, stderr: expect.stringContaining("no key file") });
  expect(newKey).not.toBe(oldKey);
});
