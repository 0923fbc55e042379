import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { key, makeBundle } from "../../../packages/ledger/test/bundles.ts";
import { surgeplan } from "./run-cli.ts";

const folder = mkdtempSync(join(tmpdir(), "surgeplan-audit-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const verify = (...args) => surgeplan(["audit", "verify", ...args]);

test("verify exits with 1 and names the event at a fault, and with 2 on bad input", () => {
  const { lines, note } = makeBundle();
  const windows = verify(file("windows", lines.join("\r\n")), "--since", file("kept", note.replaceAll("\n", "\r\n")));
  expect(windows).toMatchObject({ status: 0, stdout: expect.stringMatching(/12 events.*SHA256:[0-9a-f]{64}/s) });
  expect(verify(file("cut", lines.toSpliced(2, 1).join("\n")))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Event 2 is missing"),
  });
  expect(verify(join(folder, "windows"), "--key", key(2).verifierKey)).toMatchObject({ status: 1 });
  expect(verify(join(folder, "absent"))).toMatchObject({ status: 2, stderr: expect.stringContaining("no such file") });
  expect(verify(join(folder, "windows", "inside"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot be read"),
  });
  expect(verify(join(folder, "windows"), "--key", "nonsense")).toMatchObject({ status: 2 });
});
