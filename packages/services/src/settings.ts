import { parseInput } from "@surgeplan/domain";
import { z } from "zod";

const minutes = z.coerce.number().positive();
const port = z.coerce.number({ error: "must be a port number" }).int().min(1).max(65_535);
const origin = z
  .url({ protocol: /^https?$/, error: "must be an address such as https://example.org" })
  .transform((address) => new URL(address).origin);

const environmentSchema = z.object({
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: "must be a postgresql:// address" }),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "must be a redis:// address" }).optional(),
  PORT: port.transform(String).default("3000"),
  /** Where people open the app. Links are built from this, never from a request's headers. */
  SURGEPLAN_URL: origin.optional(),
  SURGEPLAN_DATA_DIR: z.string().default(".data"),
  SURGEPLAN_KEY_FILE: z.string().optional(),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must be an smtp:// or smtps:// address" }).optional(),
  SURGEPLAN_MAIL_FROM: z.string().default("Surgeplan <surgeplan@localhost>"),
  /** Sign-on providers that may be private or plain http. */
  SURGEPLAN_TRUSTED_PROVIDERS: z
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
});

export type Settings = z.output<typeof environmentSchema>;
export type Environment = Record<string, string | undefined>;

/** An empty variable counts as unset, because Compose files and shells make those so easily. */
export function withoutBlanks(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
}

export function readSettings(environment: Environment): Settings {
  return parseInput(environmentSchema, withoutBlanks(environment), "Bad setting");
}

export function linkTo({ SURGEPLAN_URL, PORT }: Settings, path: string): string {
  return `${SURGEPLAN_URL ?? `http://localhost:${PORT}`}${path}`;
}
