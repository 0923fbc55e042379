import { Command } from "commander";

export function restoreCommand(): Command {
  return new Command("restore")
    .description("make a new installation from a backup of this release or an earlier one")
    .argument("<file>", "a file that `backup` wrote")
    .action(async (path: string) => {
      const { restore } = await import("../backup/restore.ts");
      const { unlessInterrupted } = await import("../backup/interruption.ts");
      await unlessInterrupted((signal) => restore(path, signal));
    });
}
