import { existsSync, globSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";

/** For each source file, ours that it imports: as values, as types or lazily. Paths are from the root, with slashes. */
export type ImportGraph = Map<string, string[]>;

const SOURCES = ["{apps,packages}/*/{src,server}/**/*.{ts,tsx}", "apps/*/server.ts"];
const GENERATED = "/generated/";
const WEB_ALIAS = "~/";
const OUR_SCOPE = "@surgeplan/";

function find(root: string, patterns: string[]): string[] {
  return globSync(patterns, { cwd: root }).map((path) => path.replaceAll(sep, "/"));
}

/** The file behind each name that our packages export, such as `@surgeplan/solver/score`. */
function exportedFiles(root: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const path of find(root, ["{apps,packages}/*/package.json"])) {
    const manifest: { name: string; exports?: Record<string, string> } = JSON.parse(
      readFileSync(join(root, path), "utf8"),
    );
    for (const [entry, file] of Object.entries(manifest.exports ?? {})) {
      const name = posix.join(manifest.name, entry);
      const pattern = posix.join(posix.dirname(path), file);
      const [before = "", after = ""] = pattern.split("*");
      for (const found of find(root, [pattern])) {
        files.set(name.replace("*", found.slice(before.length, found.length - after.length)), found);
      }
    }
  }
  return files;
}

export function readImportGraph(root: string): ImportGraph {
  const exported = exportedFiles(root);
  const resolve = (file: string, name: string): string | undefined => {
    if (name.startsWith(OUR_SCOPE)) return exported.get(name);
    if (name.startsWith(WEB_ALIAS)) return posix.join("apps/web/src", name.slice(WEB_ALIAS.length));
    return posix.join(posix.dirname(file), name);
  };
  const isOurs = (name: string): boolean => [".", WEB_ALIAS, OUR_SCOPE].some((start) => name.startsWith(start));
  const importsOf = (file: string): string[] => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), "utf8"));
    const names = importedFiles.map(({ fileName }) => fileName).filter(isOurs);
    return names
      .filter((name) => !name.includes(GENERATED))
      .map((name) => {
        const path = resolve(file, name);
        const endings = [".ts", ".tsx", "/index.ts", ""];
        const found = path && endings.map((ending) => path + ending).find((one) => existsSync(join(root, one)));
        if (!found) throw new Error(`${file} imports ${name}, which cannot be found`);
        return found;
      });
  };
  const files = find(root, SOURCES).filter((file) => !file.includes(GENERATED));
  return new Map(files.sort().map((file) => [file, importsOf(file)]));
}
