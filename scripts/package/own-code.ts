import { readFileSync } from "node:fs";
import { createRequire, stripTypeScriptTypes } from "node:module";
import { dirname, join, relative, sep } from "node:path";

/** A quoted name of one of our files or packages: in an import, or as the script of a thread or a process. */
const OWN_MODULE = /(["'])(\.\.?\/[^"'\n]+(?<!\.d)\.ts|@surgeplan\/[^"'\n]+)\1/g;
/** Data that is imported, such as a model's fitted parameters. */
const OWN_DATA = /from "(\.\.?\/[^"\n]+\.json)"/g;

export function asJavaScript(path: string): string {
  return path.replace(/\.ts$/, ".js");
}

/** What `translate` makes of each file that `entries` can reach through it, with our packages named by relative path. */
export function followImports(entries: string[], translate: (file: string) => string): Map<string, string> {
  const reached = new Set(entries);
  const translated = new Map<string, string>();
  for (const file of reached) {
    const code = translate(file).replace(OWN_MODULE, (_, quote, name) => {
      const target = createRequire(file).resolve(name);
      reached.add(target);
      const path = asJavaScript(relative(dirname(file), target)).replaceAll(sep, "/");
      return `${quote}${path.startsWith("../") ? "" : "./"}${path}${quote}`;
    });
    translated.set(file, code);
  }
  return translated;
}

/** JavaScript, since Node will not strip types under node_modules. Types become spaces, so line numbers stay. */
export function compileFrom(entries: string[]): Map<string, string> {
  const compiled = followImports(entries, (file) => stripTypeScriptTypes(readFileSync(file, "utf8")));
  for (const [file, code] of [...compiled]) {
    for (const [, name = ""] of code.matchAll(OWN_DATA)) {
      const path = join(dirname(file), name);
      compiled.set(path, readFileSync(path, "utf8"));
    }
  }
  return compiled;
}
