import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/package/checkout.ts";

const readme = readFileSync(join(ROOT, "README.md"), "utf8");
const commands = readme.split("\n").filter((line) => line.startsWith("npm run -s surgeplan -- "));

/** Something that each command must print. A command that is not listed fails, until it is. */
const PRINTS = { plan: /Alder|North/, forecast: /Alder/, advise: /Alder/, "--help": /Usage/ };

test("the README shows how to plan from the examples", () => {
  expect(commands.join("\n")).toContain("plan --history examples/");
});

test.each(commands)("%s", (line) => {
  const { status, stdout, stderr } = spawnSync(line, { cwd: ROOT, shell: true, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(PRINTS[line.split(" ")[5]]);
});
