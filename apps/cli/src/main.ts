import { readFileSync } from "node:fs";
import { solverThreads } from "@surgeplan/solver/threads";
import { Command, CommanderError } from "commander";

const BAD_INPUT = 2;

// Only the command that is asked for is loaded, and it loads its heavy packages only when it runs.
const COMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import("./commands/serve.ts")).serveCommand(),
  migrate: async () => (await import("./commands/migrate.ts")).migrateCommand(),
  doctor: async () => (await import("./commands/doctor.ts")).doctorCommand(),
  backup: async () => (await import("./commands/backup.ts")).backupCommand(),
  restore: async () => (await import("./commands/restore.ts")).restoreCommand(),
  admin: async () => (await import("./commands/admin.ts")).adminCommand(),
  audit: async () => (await import("./commands/audit.ts")).auditCommand(),
  advise: async () => (await import("./commands/advise.ts")).adviseCommand(),
  plan: async () => (await import("./commands/plan.ts")).planCommand(),
  frontier: async () => (await import("./commands/frontier.ts")).frontierCommand(),
  mps: async () => (await import("./commands/mps.ts")).mpsCommand(),
  score: async () => (await import("./commands/score.ts")).scoreCommand(),
  forecast: async () => (await import("./commands/forecast.ts")).forecastCommand(),
  backtest: async () => (await import("./commands/backtest.ts")).backtestCommand(),
  stress: async () => (await import("./commands/stress.ts")).stressCommand(),
  replay: async () => (await import("./commands/replay.ts")).replayCommand(),
  read: async () => (await import("./commands/read.ts")).readCommand(),
  push: async () => (await import("./commands/push.ts")).pushCommand(),
};

const [asked = ""] = process.argv.slice(2);
// A plan may have only a second, so its first thread starts on the other core while everything else loads.
if (asked === "plan") solverThreads.warm(1);

const { version }: { version: string } = JSON.parse(
  readFileSync(new URL("../../../package.json", import.meta.url), "utf8"),
);

const program = new Command("surgeplan")
  .description("Plan hospital capacity and transfers in a surge")
  .version(version)
  .exitOverride();

const isCommand = Object.hasOwn(COMMANDS, asked);
for (const [name, load] of Object.entries(COMMANDS)) {
  if (name === asked || !isCommand) program.addCommand((await load()).copyInheritedSettings(program));
}

try {
  await program.parseAsync();
} catch (error) {
  const { Refusal } = await import("@surgeplan/domain");
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (error instanceof Refusal) {
    console.error(error.message);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
}
