import { resolve } from "node:path";
import { parseInput } from "@surgeplan/domain";
import { type Environment, withoutBlanks } from "@surgeplan/services";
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
export type LaunchSettings = z.output<typeof launchSchema>;

export function readLaunchSettings(environment: Environment): LaunchSettings {
  return parseInput(launchSchema, withoutBlanks(environment), "Bad setting");
}
