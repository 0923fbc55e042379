import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { surgeplan } from "./run-cli.ts";

const example = (name: string) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
const advise = (...flags: string[]) =>
  surgeplan(["advise", "--history", example("history.csv"), "--units", example("units.csv"), ...flags]);

it("prints the morning for people, and carries the units' state to the next", () => {
  const state = join(mkdtempSync(join(tmpdir(), "surgeplan-")), "state.json");
  const first = advise(
    "--date",
    "2026-01-10",
    "--census",
    "Alder",
    "400",
    "--max-transfers",
    "20",
    "--save-state",
    state,
  );
  expect(first.stdout).toMatch(/^Advice for 10 Jan 2026\n/);
  expect(first.stdout).toMatch(/No choice avoids these shortages:\n {2}Alder, 10 Jan/);
  expect(first.stdout).toMatch(/Begin preparing .* beds\)\. Alder expects \d+ patients/);
  expect(first.stdout).toMatch(/Above \d+ patients, send up to \d+ arrivals? to \w+ while \w+ is below \d+\./);

  const begun = JSON.parse(readFileSync(state, "utf8")).units.filter(
    (unit) => unit.hospital === "Alder" && unit.status === "preparing",
  );
  const next = JSON.parse(
    advise("--date", "2026-01-11", "--census", "Alder", "400", "--state", state, "--json").stdout,
  );
  const alder = next.hospitals.find(({ hospital }) => hospital === "Alder");
  expect(begun.length).toBeGreaterThan(0);
  expect(alder.actions.filter(({ kind }) => kind === "beginPreparing")).toEqual([]);
  expect(advise("--state", state).stderr).toMatch(/The state is for 11 Jan 2026, so this is that morning's advice/);
});

it("names a flag that it cannot use", () => {
  expect(advise("--census", "Alder")).toMatchObject({ status: 2, stderr: expect.stringMatching(/HOSPITAL PATIENTS/) });
});
