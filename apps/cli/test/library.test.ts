import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readImportGraph } from "../../../scripts/imports/import-graph.ts";
import { ROOT } from "../../../scripts/package/checkout.ts";
import { BadInput, readHistory, readProblem, scorePlan, solve } from "../src/library/index.ts";

const example = (name) => join(ROOT, "examples", name);

test("a problem as people write it is solved and scored, with its defaults filled in", async () => {
  const written = JSON.parse(readFileSync(example("problem.json"), "utf8"));
  const plan = await solve(written, { work: 1, threads: 1 });
  expect(plan).toMatchObject({ status: "optimal", shortagePatientDays: 0 });
  expect(scorePlan(await readProblem(example("problem.json")), plan)).toMatchObject({ faults: [], cost: plan.cost });
});

test("a file is read alike from its path and from its bytes", async () => {
  const { counts } = await readHistory(example("history.csv"));
  expect(counts).toHaveLength(5 * 84);
  expect((await readHistory({ name: "a.csv", bytes: readFileSync(example("history.csv")) })).counts).toEqual(counts);
});

test("bad input is refused with its cause", async () => {
  await expect(readHistory("missing.csv")).rejects.toThrow(new BadInput("missing.csv: there is no such file"));
  await expect(solve({ start: "2026-01-05", days: 0, hospitals: [] })).rejects.toThrow(/days/);
});

test("the library loads nothing of the database or the server", () => {
  const graph = readImportGraph(ROOT);
  const reached = new Set(["apps/cli/src/library/index.ts"]);
  for (const file of reached) for (const imported of graph.get(file) ?? []) reached.add(imported);
  const owners = new Set([...reached].map((file) => file.split("/")[1]));
  expect([...owners].sort()).toEqual(["cli", "domain", "forecasting", "formats", "planning", "solver"]);
});
