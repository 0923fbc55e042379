import { readFileSync } from "node:fs";
import { Refusal } from "@surgeplan/domain";
import { Command, CommanderError } from "commander";
import { adminCommand } from "./commands/admin.ts";
import { adviseCommand } from "./commands/advise.ts";
import { auditCommand } from "./commands/audit.ts";
import { backtestCommand } from "./commands/backtest.ts";
import { backupCommand } from "./commands/backup.ts";
import { doctorCommand } from "./commands/doctor.ts";
import { forecastCommand } from "./commands/forecast.ts";
import { frontierCommand } from "./commands/frontier.ts";
import { migrateCommand } from "./commands/migrate.ts";
import { mpsCommand } from "./commands/mps.ts";
import { planCommand } from "./commands/plan.ts";
import { pushCommand } from "./commands/push.ts";
import { readCommand } from "./commands/read.ts";
import { replayCommand } from "./commands/replay.ts";
import { restoreCommand } from "./commands/restore.ts";
import { scoreCommand } from "./commands/score.ts";
import { serveCommand } from "./commands/serve.ts";
import { stressCommand } from "./commands/stress.ts";

const BAD_INPUT = 2;

const { version }: { version: string } = JSON.parse(
  readFileSync(new URL("../../../package.json", import.meta.url), "utf8"),
);

// Each command loads its heavy packages only when it runs, so that start-up stays quick.
const program = new Command("surgeplan")
  .description("Plan hospital capacity and transfers in a surge")
  .version(version)
  .exitOverride();

const commands = [
  serveCommand,
  migrateCommand,
  doctorCommand,
  backupCommand,
  restoreCommand,
  adminCommand,
  auditCommand,
  adviseCommand,
  planCommand,
  frontierCommand,
  mpsCommand,
  scoreCommand,
  forecastCommand,
  backtestCommand,
  stressCommand,
  replayCommand,
  readCommand,
  pushCommand,
];
for (const command of commands) program.addCommand(command().copyInheritedSettings(program));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (error instanceof Refusal) {
    console.error(error.message);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
}
