import { Command } from "commander";

export function restoreCommand(): Command {
  return new Command("restore")
    .description("make a new installation from a backup of this release or an earlier one")
    .argument("<file>", "a file that `backup` wrote")
    .option("--identity <file>", "the age secret key that opens an encrypted backup")
    .action(async (path: string, { identity }: { identity?: string }) => {
      const { restore } = await import("../backup/restore.ts");
      const { unlessInterrupted } = await import("../backup/interruption.ts");
      await unlessInterrupted((signal) => restore(path, identity, signal));
    });
}
