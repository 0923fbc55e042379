// Programs are written against these names, so none may go. After adding one, run: npx vitest run surface --update
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { appRouter, DOWNLOADS } from "../../packages/api/src/index.ts";
import { describeApi } from "../../packages/api/src/rest/openapi.ts";

const COMMANDS = new URL("../../apps/cli/src/commands/", import.meta.url);
const PACKAGES = ["domain", "forecast", "formats", "ledger", "reports", "solver"];

function commandLines(command, parents = "surgeplan") {
  const name = `${parents} ${command.name()}`;
  return [
    name,
    ...command.options.map(({ long }) => `${name} ${long}`),
    ...command.commands.flatMap((inner) => commandLines(inner, name)),
  ];
}

async function currentSurface() {
  const lines = [
    ...Object.entries(appRouter._def.procedures).map(([name, { _def }]) => `trpc ${_def.type} ${name}`),
    ...[...DOWNLOADS.keys()].map((name) => `download ${name}`),
    ...Object.entries(describeApi().paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `rest ${method} ${path}`),
    ),
  ];
  for (const file of readdirSync(COMMANDS)) {
    for (const make of Object.values(await import(new URL(file, COMMANDS).href))) lines.push(...commandLines(make()));
  }
  for (const name of PACKAGES) {
    lines.push(
      ...Object.keys(await import(`../../packages/${name}/src/index.ts`)).map(
        (exported) => `@surgeplan/${name} ${exported}`,
      ),
    );
  }
  lines.push(...Object.keys(await import("../../apps/cli/src/library/index.ts")).map((name) => `import ${name}`));
  return lines.sort();
}

test("nothing that was public has gone, and what is new is listed", async () => {
  const current = await currentSurface();
  const promised = readFileSync(new URL("surface.txt", import.meta.url), "utf8")
    .split("\n")
    .filter(Boolean);
  expect(promised.filter((line) => !current.includes(line))).toEqual([]);
  await expect(`${current.join("\n")}\n`).toMatchFileSnapshot("surface.txt");
});
