import { Command } from "commander";

export function backupCommand(): Command {
  return new Command("backup")
    .description("write the database, its keys and its secrets to one file, whether or not it is running")
    .argument("<file>", "where to write it; an earlier backup there is replaced")
    .action(async (path: string) => {
      const { backUp } = await import("../backup/back-up.ts");
      const { unlessInterrupted } = await import("../backup/interruption.ts");
      await unlessInterrupted((signal) => backUp(path, signal));
    });
}
