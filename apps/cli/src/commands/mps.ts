import { BadInput } from "@surgeplan/domain";
import { Command } from "commander";
import { numberFlag } from "../flag-values.ts";
import { print } from "../output.ts";
import { addProblemFlags, loadProblem, type ProblemFlags } from "../planning/problem-source.ts";

const SECONDS_FOR_SHORTAGE = 3;

async function printMps(path: string | undefined, flags: ProblemFlags & { maxShortage?: number }): Promise<void> {
  if ((flags.maxShortage ?? 0) < 0) throw new BadInput("--max-shortage must be 0 or more");
  const { problem } = await loadProblem(path, flags);
  const { exportMps, solve } = await import("@surgeplan/solver");
  const shortage = flags.maxShortage ?? (await solve(problem, { seconds: SECONDS_FOR_SHORTAGE })).shortagePatientDays;
  if (shortage > 0) console.error(`The model allows a shortage of ${shortage} patient-days.`);
  print(await exportMps(problem, shortage));
}

export function mpsCommand(): Command {
  const command = new Command("mps")
    .description("Print the problem as a mixed-integer programme, for another solver")
    .option("--max-shortage <n>", "patient-days allowed (default: the least that a short solve finds)", numberFlag);
  return addProblemFlags(command).action(printMps);
}
