import { Command } from "commander";
import type { VerifyFlags } from "../auditing/verify-file.ts";
import { repeatedFlag } from "../flag-values.ts";

export function auditCommand(): Command {
  const audit = new Command("audit").description("check an exported audit log, with no server").exitOverride();
  audit
    .command("verify")
    .description("verify a bundle; exits with 1 and names the first bad event if anything was altered")
    .argument("<bundle>", "a bundle (JSON Lines), from the Audit page or `admin export-audit`")
    .option(
      "--key <key>",
      "a signing key that you trust: its fingerprint, the public key, or a file with either (repeatable)",
      repeatedFlag,
    )
    .option("--since <checkpoint>", "a checkpoint or bundle that you kept, which this log must continue")
    .option("--json", "print the verdict as JSON")
    .action(async (path: string, flags: VerifyFlags) => {
      const { verifyFile } = await import("../auditing/verify-file.ts");
      await verifyFile(path, flags);
    });
  return audit;
}
