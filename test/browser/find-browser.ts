import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

async function packagedChromium() {
  const { default: chromium, inflate, setupLambdaEnvironment } = await import("@sparticuz/chromium");
  const path = await chromium.executablePath();
  if (spawnSync(path, ["--version"]).status !== 0) {
    // A bare machine lacks the libraries that the package otherwise unpacks only on AWS Lambda.
    const bin = join(dirname(createRequire(import.meta.url).resolve("@sparticuz/chromium")), "../bin");
    setupLambdaEnvironment(join(await inflate(join(bin, "al2023.tar.br")), "lib"));
  }
  return path;
}

/** A Chromium on PATH, else the packaged one, else Playwright's own (for which the path is empty). */
export async function findBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (onPath) return onPath;
  if (process.platform === "linux" && process.arch === "x64") return packagedChromium();
  const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
  execFileSync(process.execPath, [playwright, "install", "chromium"], { stdio: "inherit" });
  return "";
}
