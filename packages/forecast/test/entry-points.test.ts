import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

function loadedBy(entry: string) {
  const script = `
    import { registerHooks } from "node:module";
    registerHooks({ load(url, context, next) { console.log(url); return next(url, context); } });
    await import(${JSON.stringify(new URL(`../src/${entry}`, import.meta.url))});`;
  return execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" });
}

it("loads neither jax-js nor HiGHS until they are needed", () => {
  const loaded = loadedBy("index.ts");
  expect(loaded).toMatch(/models\/pooled\.ts/);
  expect(loaded).not.toMatch(/jax-js|node_modules\/highs/);
});

it("offers the schemas without any model", () => {
  expect(loadedBy("schemas.ts")).not.toMatch(/src\/(models|math)\/|packages\/solver/);
});
