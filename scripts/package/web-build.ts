import { cpSync, globSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { manifestIn, ROOT, writeInto } from "./checkout.ts";

const WEB = "apps/web";
const BUILD = join(ROOT, WEB, ".next");
const NOT_FOR_SERVING = /^(build|cache|dev|diagnostics|node_modules|trace.*|turbopack|types)$|\.(map|nft\.json)$/;

/** Turbopack calls each library that it does not bundle by a hashed name, and links that to the library's folder. */
function linkedLibraries(): { alias: string; folder: string }[] {
  const links = join(BUILD, "node_modules");
  return readdirSync(links)
    .flatMap((name) =>
      name.startsWith("@") ? readdirSync(join(links, name)).map((inner) => `${name}/${inner}`) : name,
    )
    .map((alias) => ({ alias, folder: realpathSync(join(links, alias)) }));
}

/** The build notes where it was made, which nothing needs and nobody else should learn. */
function forgetBuildFolder(build: string): void {
  const { config } = JSON.parse(readFileSync(join(build, "required-server-files.json"), "utf8"));
  const asWritten = JSON.stringify(config.outputFileTracingRoot).slice(1, -1);
  for (const name of globSync("required-server-files.*", { cwd: build })) {
    writeFileSync(join(build, name), readFileSync(join(build, name), "utf8").replaceAll(asWritten, "."));
  }
}

/** Copies the built web app, and returns the folders of the libraries that it loads as it runs. */
export function copyWebBuild(out: string): string[] {
  const build = join(out, WEB, ".next");
  cpSync(BUILD, build, { recursive: true, filter: (path) => !NOT_FOR_SERVING.test(relative(BUILD, path)) });
  writeInto(join(out, WEB, "next.config.mjs"), readFileSync(join(ROOT, WEB, "next.config.mjs")));
  forgetBuildFolder(build);

  // A tarball holds no links, so the libraries get their own names back.
  const libraries = linkedLibraries().map((library) => ({ ...library, name: manifestIn(library.folder).name }));
  for (const name of globSync("server/**/*.js", { cwd: build })) {
    const code = readFileSync(join(build, name), "utf8");
    writeFileSync(
      join(build, name),
      libraries.reduce((text, { alias, name }) => text.replaceAll(`"${alias}`, `"${name}`), code),
    );
  }
  return libraries.map(({ folder }) => folder);
}
