import { readFileSync } from "node:fs";
import { createRequire, stripTypeScriptTypes } from "node:module";
import { dirname, relative, sep } from "node:path";

/** A quoted name of one of our files or packages: in an import, or as the script of a thread or a process. */
const OWN_MODULE = /(["'])(\.\.?\/[^"'\n]+(?<!\.d)\.ts|@surgeplan\/[^"'\n]+)\1/g;

export function asJavaScript(path: string): string {
  return path.replace(/\.ts$/, ".js");
}

/**
 * Every file that `entry` can reach, as JavaScript, since Node will not strip types under node_modules. Types become
 * spaces, so a stack trace has the source's line numbers. Our packages are named by relative path.
 */
export function compileFrom(entry: string): Map<string, string> {
  const reached = new Set([entry]);
  const compiled = new Map<string, string>();
  for (const file of reached) {
    const code = stripTypeScriptTypes(readFileSync(file, "utf8")).replace(OWN_MODULE, (_, quote, name) => {
      const target = createRequire(file).resolve(name);
      reached.add(target);
      const path = asJavaScript(relative(dirname(file), target)).replaceAll(sep, "/");
      return `${quote}${path.startsWith("../") ? "" : "./"}${path}${quote}`;
    });
    compiled.set(file, code);
  }
  return compiled;
}
