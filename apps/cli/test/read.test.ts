import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { surgeplan } from "./run-cli.ts";

const HEADER = "date,hospital,admissions,census\n";
const folder = mkdtempSync(join(tmpdir(), "surgeplan-read-"));
afterAll(() => rmSync(folder, { recursive: true }));

function read(text: string, flags: string[] = [], env = {}) {
  const path = join(folder, "a.csv");
  writeFileSync(path, text);
  return surgeplan(["read", path, ...flags], env);
}

test.each(["America/Los_Angeles", "Pacific/Auckland"])("a date does not move in %s", (TZ) => {
  const { stdout } = read(`${HEADER}2026-03-08T00:30:00Z,A,1,\n8 March 2026 23:30,B,,2\n46089,C,3,4`, [], { TZ });
  expect(stdout).toBe(`${HEADER}2026-03-08,A,1,\n2026-03-08,B,,2\n2026-03-08,C,3,4\n`);
});

test("a question exits with 2 and lists the flags that answer it", () => {
  const text = "When;Where;In, today;Here\n01/02/2026;01;3;40\n01/02/2026;02;1;9";
  const columns = ["--columns", "date=When,hospital=B,admissions=In, today,census=Here"];
  const asked = read(text, columns);
  expect([asked.status, asked.stdout]).toEqual([2, ""]);
  expect(asked.stderr).toMatch(
    /row 2: the date "01\/02\/2026" is ambiguous.*--date-order day-first\s+1 February 2026/s,
  );
  expect(read(text, [...columns, "--date-order", "day-first", "--hospitals", "01"]).stdout).toBe(
    `${HEADER}2026-02-01,01,3,40\n`,
  );
});

test("warnings go to standard error, and the counts are unchanged", () => {
  const text = `${HEADER}2026-01-01,A,,120\n2026-01-02,A,,0\n2026-01-03,A,,118\n`;
  const { status, stdout, stderr } = read(text, ["--today", "2026-02-01"]);
  expect([status, stdout]).toEqual([0, text]);
  expect(stderr).toMatch(/29 days ago.*2026-01-02: census 0 next to 120 and 118/s);
});

test("a list of stays is counted, and no patient comes out", () => {
  const { stdout, stderr } = read("name,hospital,admitted,discharged\nAda,A,2026-01-13,2026-01-14", ["--json"]);
  expect(JSON.parse(stdout).counts).toHaveLength(2);
  expect(stdout + stderr).not.toContain("Ada");
});

test("a flag that the file has no use for is named, and is refused if it would have chosen the patients", () => {
  const counts = `${HEADER}2026-01-13,A,1,2\n`;
  expect(read(counts, ["--wards", "ICU=ICU"])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("--wards is only for stays, HL7 or FHIR"),
  });
  expect(read(counts, ["--census-hour", "8", "--code", "B=RAL", "--code", "\u200Ba=A"])).toEqual({
    status: 0,
    stdout: counts,
    stderr: expect.stringMatching(/--census-hour is only for stays.*--code names "B"(?!.*--code)/s),
  });
});
