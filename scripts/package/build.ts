// Builds what the package runs into the folder named on the command line. It keeps the checkout's layout, so that
// threads, child processes, migrations, fonts and the solver's kernel are found by the same relative paths.
import { cpSync, globSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { manifestIn, ROOT, writeInto } from "./checkout.ts";
import { declareFrom } from "./declarations.ts";
import { copyLibraries, layOut, locate } from "./libraries.ts";
import { asJavaScript, compileFrom } from "./own-code.ts";
import { copyWebBuild } from "./web-build.ts";

/** Most of the web app's libraries are inside its build. It needs only those that its server's own code names. */
function librariesOf(folder: string, compiled: Map<string, string>): string[] {
  const { name: owner, dependencies = {} } = manifestIn(folder);
  const code = [...compiled].flatMap(([file, text]) => (file.startsWith(folder + sep) ? text : [])).join();
  return Object.keys(dependencies)
    .filter((name) => !name.startsWith("@surgeplan/"))
    .filter((name) => owner !== "@surgeplan/web" || code.includes(`"${name}"`) || code.includes(`"${name}/`))
    .map((name) => locate(name, folder));
}

const out = resolve(process.argv[2] ?? join(ROOT, "dist"));
rmSync(out, { recursive: true, force: true });

const library = join(ROOT, "apps/cli/src/library/index.ts");
const compiled = compileFrom([join(ROOT, "apps/cli/src/main.ts"), library]);
for (const [file, code] of compiled) writeInto(join(out, asJavaScript(relative(ROOT, file))), code);
for (const [file, types] of declareFrom(library)) {
  writeInto(join(out, relative(ROOT, file).replace(/\.ts$/, ".d.ts")), types);
}

const ours = globSync("{apps,packages}/*/package.json", { cwd: ROOT }).map((path) => join(ROOT, dirname(path)));
const direct = [...ours.sort().flatMap((folder) => librariesOf(folder, compiled)), ...copyWebBuild(out)];
copyLibraries(layOut(direct), out);

// The lockfile lets an operator audit the libraries that npm cannot see.
for (const path of ["prisma/migrations", "packages/solver/build", "pnpm-lock.yaml"])
  cpSync(join(ROOT, path), join(out, path), { recursive: true });
writeInto(
  join(out, "package.json"),
  `${JSON.stringify({ version: manifestIn(ROOT).version, private: true, type: "module" })}\n`,
);
