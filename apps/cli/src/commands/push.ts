import { BadInput, parseInput } from "@surgeplan/domain";
import { Command, Option } from "commander";
import { z } from "zod";
import { numberFlag } from "../flag-values.ts";
import { readInputFile } from "../input-files.ts";
import { PushFailure, Server } from "../pushing/server.ts";
import { withReadingFlags } from "../reading/reading-flags.ts";

const RETRIES = 5;

const ownFlagsSchema = z.looseObject({
  server: z.string().optional(),
  keyFile: z.string().optional(),
  group: z.string().optional(),
  lastDays: z.int().positive().optional(),
  retries: z.int().min(0).max(100),
  dryRun: z.boolean().optional(),
});

/** There is no flag for the key itself, since other users of a machine can see a command's flags. */
async function openServer(address: string | undefined, keyFile: string | undefined, retries: number): Promise<Server> {
  if (!address) throw new BadInput("Give the server's address with --server, or try --dry-run.");
  const key = keyFile ? new TextDecoder().decode((await readInputFile(keyFile)).bytes) : process.env.SURGEPLAN_KEY;
  if (key === undefined) throw new BadInput("Give a planner's API key in SURGEPLAN_KEY, or with --key-file.");
  return new Server(address, key.trim(), retries);
}

async function push(paths: string[], flags: unknown): Promise<void> {
  const own = parseInput(ownFlagsSchema, flags, "push");
  const { server: address, keyFile, group, lastDays, retries, dryRun, ...readingFlags } = own;
  const { optionsFromFlags } = await import("../reading/flags.ts");
  const { readPaths } = await import("../reading/read-paths.ts");
  const { parcelsOf } = await import("../pushing/parcels.ts");
  const { deliver, showParcels } = await import("../pushing/deliver.ts");

  const server = dryRun ? undefined : await openServer(address, keyFile, retries);
  const content = await readPaths(paths, undefined, await optionsFromFlags(readingFlags, "push"));
  const parcels = parcelsOf(content, { group, lastDays }, new Date());
  try {
    if (server) await deliver(server, parcels);
    else showParcels(parcels);
  } catch (error) {
    if (!(error instanceof PushFailure)) throw error;
    console.error(error.message);
    process.exitCode = error.exitCode;
  }
}

export function pushCommand(): Command {
  const command = new Command("push")
    .description("Count admissions and census here, and send only the counts to a server")
    .argument("<file...>", "whatever `read` takes: a table, or files and folders of HL7 v2 or FHIR")
    .addOption(new Option("--server <address>", "such as https://surgeplan.example").env("SURGEPLAN_SERVER"))
    .option("--key-file <file>", "holds the API key (default: the key in SURGEPLAN_KEY)")
    .option("--group <name>", "the patient group, by name or id (default: each of --wards, or the server's only one)")
    .option("--last-days <days>", "send only the newest days", numberFlag)
    .option("--retries <times>", "how often to try again if the server is down or busy", numberFlag, RETRIES)
    .option("--dry-run", "print exactly what would be sent, and contact nothing");
  return withReadingFlags(command)
    .addHelpText("after", "\nExit codes: 0 stored, 2 bad file or flag, 3 refused by the server, 4 server out of reach.")
    .action(push);
}
