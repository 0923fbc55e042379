import { parseInput } from "@surgeplan/domain";
import { z } from "zod";

const minutes = z.coerce.number().positive();

const environmentSchema = z.object({
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: "must be a postgresql:// address" }),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "must be a redis:// address" }).optional(),
  SURGEPLAN_IDLE_MINUTES: minutes.default(30),
  SURGEPLAN_SIGN_IN_MINUTES: minutes.default(12 * 60),
  SURGEPLAN_MAX_QUEUED_JOBS: z.coerce.number().int().positive().default(100),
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
