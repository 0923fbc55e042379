import { type DatabaseFacts, inspectDatabase } from "@surgeplan/db/inspect";
import {
  causeOf,
  type Environment,
  openPlatform,
  type Platform,
  readSettings,
  type Settings,
} from "@surgeplan/services";
import { assertMigrated } from "@surgeplan/services/process";
import { borrowEmbedded } from "../serve/open-database.ts";
import { checkAddress } from "./check-address.ts";
import { checkClock, checkIsolation, checkOwner, checkServer } from "./check-database.ts";
import { checkKeys, checkMailServer, checkOutbox, checkProviders, checkRedis, checkWorkers } from "./check-services.ts";
import { checkSettings } from "./check-settings.ts";
import { cannotUse } from "./failures.ts";
import { type Finding, type Findings, fault } from "./finding.ts";
import { withoutSecrets } from "./secrets.ts";

type Area = "settings" | "database" | "role" | "clock" | "keys" | "queue" | "mail" | "sign-on" | "address";

export interface Result extends Finding {
  area: Area;
}

type Results = AsyncGenerator<Result>;

/** A check that breaks down is itself a fault, and does not stop the others. */
async function* under(area: Area, findings: Findings): Results {
  try {
    for await (const finding of findings) yield { area, ...finding };
  } catch (error) {
    yield { area, ...fault(causeOf(error)) };
  }
}

async function* examineContents(platform: Platform, facts: DatabaseFacts): Results {
  yield* under("role", checkIsolation(facts));
  try {
    await assertMigrated(platform);
  } catch (error) {
    return yield { area: "database", ...fault(causeOf(error)) };
  }
  yield* under("keys", checkKeys(platform));
  yield* under("sign-on", checkProviders(platform));
  yield* under("queue", checkWorkers(platform));
  yield* under("mail", checkOutbox(platform));
}

async function* examineDatabase(settings: Settings, environment: Environment): Results {
  await using running = new AsyncDisposableStack();
  try {
    const url = settings.DATABASE_URL ?? (await borrowEmbedded(settings.SURGEPLAN_DATA_DIR, running)).appUrl;
    const facts = await inspectDatabase(url);
    yield* under("database", checkServer(facts, url));
    yield* under("clock", checkClock(facts));
    if (settings.DATABASE_OWNER_URL) yield* under("role", checkOwner(settings.DATABASE_OWNER_URL, facts));
    const platform = await openPlatform({ ...environment, DATABASE_URL: url, SURGEPLAN_LOG_LEVEL: "silent" });
    running.defer(() => platform.db.close());
    yield* examineContents(platform, facts);
  } catch (error) {
    yield { area: "database", ...cannotUse(settings.DATABASE_URL ? "DATABASE_URL" : "the embedded database", error) };
  }
}

async function* examineAll(environment: Environment): Results {
  let settings: Settings;
  try {
    settings = readSettings(environment);
  } catch (error) {
    return yield { area: "settings", ...fault(causeOf(error), "docs/deployment.md lists every setting.") };
  }
  yield* under("settings", checkSettings(settings, environment));
  yield* examineDatabase(settings, environment);
  if (settings.REDIS_URL) yield* under("queue", checkRedis(settings.REDIS_URL));
  yield* under("mail", checkMailServer(settings));
  if (settings.SURGEPLAN_URL) yield* under("address", checkAddress(settings.SURGEPLAN_URL));
}

/** Changes nothing, and contacts only the services that the installation is set to use. */
export async function* examine(environment: Environment): Results {
  for await (const result of examineAll(environment)) {
    yield { ...result, says: withoutSecrets(result.says, environment) };
  }
}
