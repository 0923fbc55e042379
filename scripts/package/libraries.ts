import { cpSync, globSync, realpathSync } from "node:fs";
import { findPackageJSON } from "node:module";
import { basename, dirname, join } from "node:path";
import { manifestIn, ROOT } from "./checkout.ts";

/** Types, source maps, lists that would make `npm pack` drop files, and Prisma's compilers for other databases. */
const NEVER_LOADED =
  /\.(map|[cm]?ts)$|^(node_modules|\.npmignore|\.gitignore)$|^query_compiler_(?!fast_bg\.postgresql\..*mjs$)/;

/** Our own types are inferred from its schemas, so a program's type checker needs its declarations. */
const KEEPS_TYPES = "zod";
const DECLARATION = /\.d\.[cm]?ts$/;

/** The folder that the package in `from` gets for `name`. */
export function locate(name: string, from: string): string {
  const manifest = findPackageJSON(name, join(from, "package.json"));
  if (!manifest) throw new Error(`${from} needs ${name}, which is not installed`);
  return realpathSync(dirname(manifest));
}

function neededBy(folder: string): string[] {
  const { dependencies, optionalDependencies = {}, peerDependencies, peerDependenciesMeta = {} } = manifestIn(folder);
  const peers = Object.keys(peerDependencies ?? {}).filter((name) => !peerDependenciesMeta[name]?.optional);
  return [...Object.keys(dependencies ?? {}), ...peers]
    .filter((name) => !(name in optionalDependencies) && !/^(@types\/|typescript$)/.test(name))
    .map((name) => locate(name, folder));
}

/** One tarball serves every platform. */
function assertPortable(folder: string): void {
  const [addon] = globSync("**/*.node", { cwd: folder });
  if (addon)
    throw new Error(`${folder} has native code (${addon}). List it in the root's package.json, for npm to install.`);
}

/** Where Node looks for `name`, nearest first, from a library that is nested under `owners`. */
function placesFor(name: string, owners: string[]): string[] {
  return [...owners, ""].map((owner) => join(owner, "node_modules", name));
}

/**
 * Lays out the `direct` libraries and all that they need without links, each at the top unless another version is
 * in the way. Returns each place's source folder. What the root's package.json lists is left for npm to install.
 */
export function layOut(direct: string[]): Map<string, string> {
  const { dependencies: leftToNpm = {} } = manifestIn(ROOT);
  const layout = new Map<string, string>();
  const waiting = direct.map((folder): { folder: string; owners: string[] } => ({ folder, owners: [] }));
  for (const { folder, owners } of waiting) {
    const { name, version } = manifestIn(folder);
    const nearest = placesFor(name, owners)
      .map((place) => layout.get(place))
      .find((source) => source !== undefined);
    const seen = nearest ? manifestIn(nearest).version : leftToNpm[name];
    if (seen === version) continue;
    if (seen && !owners.length) throw new Error(`Our packages must agree on ${name}, and use ${seen} and ${version}`);
    assertPortable(folder);
    const under = seen ? owners : [];
    const place = join(under[0] ?? "", "node_modules", name);
    layout.set(place, folder);
    waiting.push(...neededBy(folder).map((needed) => ({ folder: needed, owners: [place, ...under] })));
  }
  return layout;
}

/** The copies are the checkout's own: the versions in the lockfile, with our patches. */
export function copyLibraries(layout: Map<string, string>, out: string): void {
  for (const [place, folder] of layout) {
    const keepsTypes = basename(place) === KEEPS_TYPES;
    const isNeeded = (name: string): boolean => !NEVER_LOADED.test(name) || (keepsTypes && DECLARATION.test(name));
    cpSync(folder, join(out, place), {
      recursive: true,
      filter: (path) => path === folder || isNeeded(basename(path)),
    });
  }
}
