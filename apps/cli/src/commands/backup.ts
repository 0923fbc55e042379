import { Command } from "commander";

export function backupCommand(): Command {
  return new Command("backup")
    .description("write the database, its keys and its secrets to one file, whether or not it is running")
    .argument("<file>", "where to write it; an earlier backup there is replaced")
    .option(
      "--encrypt-to <key>",
      "an age public key; repeat it for each person who may restore",
      (key: string, others: string[] = []) => [...others, key],
    )
    .action(async (path: string, { encryptTo = [] }: { encryptTo?: string[] }) => {
      const { backUp } = await import("../backup/back-up.ts");
      const { unlessInterrupted } = await import("../backup/interruption.ts");
      await unlessInterrupted((signal) => backUp(path, encryptTo, signal));
    });
}
