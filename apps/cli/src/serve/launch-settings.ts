import { join, resolve } from "node:path";
import { BadInput, parseInput } from "@surgeplan/domain";
import { type Environment, readSettings, withoutBlanks } from "@surgeplan/services";
import { z } from "zod";

const postgresUrl = z.url({ protocol: /^postgres(ql)?$/, error: "must be a postgresql:// address" }).optional();

const launchSchema = z.object({
  PORT: z.coerce.number({ error: "must be a port number" }).int().min(1).max(65_535).default(3000),
  SURGEPLAN_HOST: z.string().default("127.0.0.1"),
  SURGEPLAN_DATA_DIR: z
    .string()
    .default(".data")
    .transform((path) => resolve(path)),
  SURGEPLAN_DEMO_PASSWORD: z.string().optional(),
  AUTH_SECRET: z.string().min(32, "must be at least 32 characters").optional(),
  DATABASE_URL: postgresUrl,
  DATABASE_OWNER_URL: postgresUrl,
});
export type LaunchSettings = z.output<typeof launchSchema> & { keyFile: string };

/** Checks the platform's settings too, so that a bad one stops a command before it has made or started anything. */
export function readLaunchSettings(environment: Environment): LaunchSettings {
  const settings = parseInput(launchSchema, withoutBlanks(environment), "Bad setting");
  if (settings.DATABASE_OWNER_URL && !settings.DATABASE_URL) {
    throw new BadInput("Bad setting: DATABASE_OWNER_URL: needs DATABASE_URL, the plain role of the same database");
  }
  const { SURGEPLAN_KEY_FILE } = readSettings({
    ...environment,
    DATABASE_URL: settings.DATABASE_URL ?? "postgresql://embedded",
  });
  return { ...settings, keyFile: resolve(SURGEPLAN_KEY_FILE ?? join(settings.SURGEPLAN_DATA_DIR, "keys.json")) };
}
