// The root's package.json is the package's, so npm must be able to read it and it must agree with the workspace.
import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { manifestIn, ROOT } from "../../scripts/package/checkout.ts";
import { locate } from "../../scripts/package/libraries.ts";

const root = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const workspace = globSync(join(ROOT, "{apps,packages}/*/package.json")).map(dirname);

test("every version is exact, which also keeps out pnpm's own protocols", () => {
  const versions = Object.entries({ ...root.dependencies, ...root.optionalDependencies, ...root.devDependencies });
  expect(versions.filter(([, version]) => !/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version))).toEqual([]);
});

test("what npm installs is used, at the version that the tests ran on", () => {
  for (const [name, version] of Object.entries(root.dependencies)) {
    const users = workspace.filter((folder) => manifestIn(folder).dependencies?.[name]);
    expect([...new Set(users.map((folder) => manifestIn(locate(name, folder)).version))], name).toEqual([version]);
  }
  for (const folder of workspace)
    expect(root.optionalDependencies).toMatchObject(manifestIn(folder).optionalDependencies ?? {});
});
