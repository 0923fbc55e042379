import { join, resolve } from "node:path";
import { BadInput, formatList, parseInput } from "@surgeplan/domain";
import { z } from "zod";

const minutes = z.coerce.number().positive();
const port = z.coerce.number({ error: "must be a port number" }).int().min(1).max(65_535);
const webAddress = z.url({ protocol: /^https?$/, error: "must be an address such as https://example.org" });
const origin = webAddress.transform((address) => new URL(address).origin);

const postgresUrl = z.url({ protocol: /^postgres(ql)?$/, error: "must be a postgresql:// address" });

/** Every setting of an installation. docs/deployment.md says what each means. */
const environmentSchema = z.object({
  /** Unset, the launcher runs an embedded database. */
  DATABASE_URL: postgresUrl.optional(),
  DATABASE_OWNER_URL: postgresUrl.optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "must be a redis:// address" }).optional(),
  PORT: port.default(3000),
  SURGEPLAN_HOST: z.string().default("127.0.0.1"),
  AUTH_SECRET: z.string().min(32, "must be at least 32 characters").optional(),
  /** Where people open the app. Links are built from this, never from a request's headers. */
  SURGEPLAN_URL: origin.optional(),
  SURGEPLAN_DATA_DIR: z.string().default(".data"),
  SURGEPLAN_KEY_FILE: z.string().optional(),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must be an smtp:// or smtps:// address" }).optional(),
  SURGEPLAN_MAIL_FROM: z.string().default("Surgeplan <surgeplan@localhost>"),
  SMTP_OAUTH_TOKEN_URL: webAddress.optional(),
  SMTP_OAUTH_CLIENT_ID: z.string().optional(),
  SMTP_OAUTH_CLIENT_SECRET: z.string().optional(),
  SMTP_OAUTH_SCOPE: z.string().optional(),
  SMTP_OAUTH_REFRESH_TOKEN: z.string().optional(),
  /** The way out to the internet. */
  SURGEPLAN_PROXY_URL: webAddress.optional(),
  /** How many proxies stand between browsers and the web app. */
  SURGEPLAN_PROXY_HOPS: z.coerce.number().int().min(1).max(10).default(1),
  /** Sign-on providers that may be private or plain http. */
  SURGEPLAN_TRUSTED_PROVIDERS: z
    .string()
    .transform((list) => list.split(",").map((entry) => entry.trim()))
    .pipe(z.array(origin))
    .default([]),
  /** The only origins that alerts are posted to. One may begin with `*.` after its scheme. */
  SURGEPLAN_WEBHOOK_HOSTS: z
    .string()
    .transform((list) => list.split(",").map((entry) => entry.trim()))
    .pipe(z.array(origin))
    .default([]),
  SURGEPLAN_IDLE_MINUTES: minutes.default(30),
  SURGEPLAN_SIGN_IN_MINUTES: minutes.default(12 * 60),
  SURGEPLAN_MAX_QUEUED_JOBS: z.coerce.number().int().positive().default(100),
  SURGEPLAN_SOLVER_THREADS: z.coerce.number().int().min(1).max(64).default(2),
  SURGEPLAN_METRICS_HOST: z.string().default("127.0.0.1"),
  SURGEPLAN_WEB_METRICS_PORT: port.optional(),
  SURGEPLAN_WORKER_METRICS_PORT: port.optional(),
  SURGEPLAN_LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  SURGEPLAN_DEMO_PASSWORD: z.string().optional(),
});

export const SETTING_NAMES = environmentSchema.keyof().options;

export type Settings = z.output<typeof environmentSchema> & { SURGEPLAN_KEY_FILE: string };
export type Environment = Record<string, string | undefined>;

/** An empty variable counts as unset, because Compose files and shells make those so easily. */
function withoutBlanks(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
}

type Name = keyof Settings;

/** Settings that are of no use without others. */
const NEEDS: [Name, Name[]][] = [
  ["DATABASE_OWNER_URL", ["DATABASE_URL"]],
  ["SMTP_OAUTH_TOKEN_URL", ["SMTP_URL", "SMTP_OAUTH_CLIENT_ID", "SMTP_OAUTH_CLIENT_SECRET"]],
  ["SMTP_OAUTH_CLIENT_ID", ["SMTP_OAUTH_TOKEN_URL"]],
  ["SMTP_OAUTH_CLIENT_SECRET", ["SMTP_OAUTH_TOKEN_URL"]],
  ["SMTP_OAUTH_SCOPE", ["SMTP_OAUTH_TOKEN_URL"]],
  ["SMTP_OAUTH_REFRESH_TOKEN", ["SMTP_OAUTH_TOKEN_URL"]],
];

function assertComplete(settings: z.output<typeof environmentSchema>): void {
  for (const [name, others] of NEEDS) {
    const missing = others.filter((other) => !settings[other]);
    if (settings[name] && missing.length > 0) throw new BadInput(`Bad setting: ${name}: needs ${formatList(missing)}`);
  }
  if (settings.SMTP_OAUTH_TOKEN_URL && !new URL(settings.SMTP_URL ?? "").username) {
    throw new BadInput("Bad setting: SMTP_URL: must name the mailbox, as in smtp://plans%40example.org@host:587");
  }
}

export function readSettings(environment: Environment): Settings {
  const settings = parseInput(environmentSchema, withoutBlanks(environment), "Bad setting");
  assertComplete(settings);
  const folder = resolve(/* turbopackIgnore: true */ settings.SURGEPLAN_DATA_DIR);
  const keyFile = resolve(/* turbopackIgnore: true */ settings.SURGEPLAN_KEY_FILE ?? join(folder, "keys.json"));
  return { ...settings, SURGEPLAN_DATA_DIR: folder, SURGEPLAN_KEY_FILE: keyFile };
}

/** For a setting that the launcher would supply, in a process that was started without it. */
export function requiredSetting(settings: Settings, name: "DATABASE_URL" | "AUTH_SECRET"): string {
  const value = settings[name];
  if (!value) throw new BadInput(`Bad setting: ${name}: must be set`);
  return value;
}

export function linkTo({ SURGEPLAN_URL, PORT }: Settings, path: string): string {
  return `${SURGEPLAN_URL ?? `http://localhost:${PORT}`}${path}`;
}
