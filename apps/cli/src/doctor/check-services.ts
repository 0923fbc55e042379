import { formatCount } from "@surgeplan/domain";
import { causeOf, type Platform, type Settings } from "@surgeplan/services";
import { listHealthSystems } from "@surgeplan/services/health-systems";
import { countWorkers, listPendingJobs } from "@surgeplan/services/jobs";
import { listUnsentMail } from "@surgeplan/services/mail";
import { checkProvider } from "@surgeplan/services/single-sign-on";
import { openMailServer } from "@surgeplan/worker/mail";
import { isRedisCluster } from "@surgeplan/worker/redis";
import { findMissingKeyFile, hasKeyFile } from "../operating/key-file.ts";
import { cannotUse, remedyFor } from "./failures.ts";
import { type Findings, fault, ok, warning } from "./finding.ts";

/** Exchange Online, which is switching passwords off. */
const OAUTH_ONLY_HOST = /(^|\.)(office365|outlook)\.com$/;

export async function* checkKeys(platform: Platform): Findings {
  const { keyring } = platform;
  const missing = await findMissingKeyFile(platform);
  if (missing) {
    yield fault(missing.what, missing.mend);
  } else if (hasKeyFile(platform)) {
    keyring.signingKeys();
    yield ok(`The keys are in ${keyring.path}.`);
  } else {
    yield ok(`The first start will make ${keyring.path}.`);
  }
}

export async function* checkRedis(url: string): Findings {
  try {
    yield ok((await isRedisCluster(url)) ? "Redis answers, in cluster mode." : "Redis answers.");
  } catch (error) {
    yield cannotUse("REDIS_URL", error);
  }
}

export async function* checkWorkers(platform: Platform): Findings {
  const workers = await countWorkers(platform);
  const pending = formatCount((await listPendingJobs(platform)).length, "job");
  if (workers > 0) yield ok(`${formatCount(workers, "worker")} running, with ${pending} pending.`);
  else yield warning(`No worker is running, with ${pending} pending.`, "Start one. `surgeplan serve` does.");
}

export async function* checkMailServer(settings: Settings): Findings {
  const { SMTP_URL: url } = settings;
  if (!url) return yield ok("No mail server is set, so links are shown to the person who invites.");
  const { hostname, password } = new URL(url);
  try {
    await openMailServer({ settings, now: () => new Date() }, url).verify();
    yield ok(`${hostname} accepts Surgeplan's connection. No mail was sent.`);
  } catch (error) {
    yield cannotUse("SMTP_URL", error);
  }
  if (password && OAUTH_ONLY_HOST.test(hostname) && !settings.SMTP_OAUTH_TOKEN_URL) {
    yield warning("Exchange Online is switching passwords off.", "Set SMTP_OAUTH_TOKEN_URL and what goes with it.");
  }
  if (/@localhost>?$/.test(settings.SURGEPLAN_MAIL_FROM)) {
    yield warning("Mail comes from an address at localhost, which most servers refuse.", "Set SURGEPLAN_MAIL_FROM.");
  }
}

export async function* checkOutbox(platform: Platform): Findings {
  if (!hasKeyFile(platform)) return;
  const unsent = await platform.db.shared((tx) => listUnsentMail({ tx, platform }));
  const mends = { refused: "Check the address, and send it again.", delayed: "It is tried again until it expires." };
  for (const [status, mend] of Object.entries(mends)) {
    const mail = unsent.filter((one) => one.status === status);
    const why = mail[0]?.why ?? "another key file sealed the reason";
    if (mail.length > 0) yield warning(`${formatCount(mail.length, "message")} ${status}. The latest: ${why}`, mend);
  }
}

export async function* checkProviders(platform: Platform): Findings {
  if (!hasKeyFile(platform)) return;
  let providers = 0;
  for (const healthSystem of await listHealthSystems(platform)) {
    try {
      const issuer = await checkProvider(platform, healthSystem);
      if (!issuer) continue;
      yield ok(`${healthSystem.slug}: ${issuer} answers, and does not refuse the client ID or secret.`);
    } catch (error) {
      const cause = error instanceof Error && typeof error.cause === "string" ? error.cause : "";
      yield fault(`${healthSystem.slug}: ${causeOf(error)}${cause && ` (${cause})`}`, remedyFor(cause));
    }
    providers++;
  }
  if (providers === 0) yield ok("No health system has a provider.");
}
