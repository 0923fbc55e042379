import { existsSync, statSync } from "node:fs";
import { type Environment, SETTING_NAMES, type Settings } from "@surgeplan/services";
import { type Findings, isOnThisMachine, ok, warning } from "./finding.ts";

/** For development and tests. */
const NOT_SETTINGS = /^SURGEPLAN_(WATCH|REFERENCE_DIR|MORE_RUNS|TEST_.*)$/;

export function* checkSettings(settings: Settings, environment: Environment): Findings {
  yield ok("Every setting is well formed.");
  const known = new Set<string>(SETTING_NAMES);
  for (const name of Object.keys(environment)) {
    if (!/^(SURGEPLAN|SMTP_OAUTH)_/.test(name) || known.has(name) || NOT_SETTINGS.test(name)) continue;
    yield warning(`${name} is not a setting, so it is ignored.`, "Check its spelling against docs/deployment.md.");
  }
  const { SURGEPLAN_URL: address, SURGEPLAN_KEY_FILE: keyFile } = settings;
  if (!address) {
    yield warning("SURGEPLAN_URL is not set, so links lead to localhost.", "Set it to where people open the app.");
  } else if (address.startsWith("http:") && !isOnThisMachine(address)) {
    yield warning(
      "SURGEPLAN_URL is plain HTTP, so passwords travel unencrypted.",
      "Put a proxy that ends TLS in front.",
    );
  }
  if (settings.DATABASE_URL && !settings.AUTH_SECRET) {
    yield warning(
      "AUTH_SECRET is not set, so each data folder makes its own.",
      "With several web servers, give them all the same one, or people will be signed out between them.",
    );
  }
  if ((environment.HTTPS_PROXY || environment.https_proxy) && !settings.SURGEPLAN_PROXY_URL) {
    yield warning("HTTPS_PROXY is set, and Surgeplan does not read it.", "Set SURGEPLAN_PROXY_URL to use that proxy.");
  }
  const othersCanRead = process.platform !== "win32" && existsSync(keyFile) && statSync(keyFile).mode & 0o004;
  if (othersCanRead) yield warning(`Every user of this machine can read ${keyFile}.`, "Run chmod 600 on it.");
}
