import { formatCount } from "@surgeplan/domain";
import { Command } from "commander";
import type { Result } from "../doctor/examine.ts";

const LABELS = { ok: "ok", warning: "warning", fault: "FAULT" };
const MARGIN = " ".repeat(19);

function describe({ level, area, says, mend }: Result): string {
  const line = `${LABELS[level].padEnd(9)}${area.padEnd(10)}${says}`;
  return mend ? `${line}\n${MARGIN}${mend}` : line;
}

export function doctorCommand(): Command {
  return new Command("doctor")
    .description("check the settings, database, role, queue, clock, mail and sign-on, and exit with 1 on a fault")
    .option("--json", "print the findings as JSON")
    .action(async ({ json }: { json?: boolean }) => {
      const { examine } = await import("../doctor/examine.ts");
      const findings: Result[] = [];
      for await (const finding of examine(process.env)) {
        findings.push(finding);
        if (!json) console.log(describe(finding));
      }
      const faults = findings.filter(({ level }) => level === "fault").length;
      const warnings = findings.filter(({ level }) => level === "warning").length;
      if (json) console.log(JSON.stringify({ ok: faults === 0, findings }, null, 2));
      else console.log(`\n${formatCount(faults, "fault")}, ${formatCount(warnings, "warning")}.`);
      process.exitCode = faults > 0 ? 1 : 0;
    });
}
