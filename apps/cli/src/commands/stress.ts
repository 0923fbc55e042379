import { BadInput, dateOfStep, decisionsSchema, type Problem, planSchema, problemSchema } from "@surgeplan/domain";
import type { Risk, RiskLimited, StressRequest } from "@surgeplan/planning";
import { Command } from "commander";
import { numberFlag } from "../flag-values.ts";
import { readJsonFile } from "../input-files.ts";
import { figure, percent, section, table } from "../layout.ts";
import { loadForecast } from "../load-tables.ts";
import { printJson, printLines, save, showingProgress, warn } from "../output.ts";
import { interruption } from "../planning/effort-flags.ts";

const LIMIT_NOT_MET = 1;

interface StressFlags {
  forecast?: string;
  runs?: number;
  seed?: number;
  maxRisk?: number;
  seconds?: number;
  work?: number;
  savePlan?: string;
  json?: boolean;
}

function describeRisk(problem: Problem, risk: Risk): string[] {
  const rows = risk.hospitals.map(({ id, overflowChance, usableBeds, high }) => {
    const day = overflowChance.indexOf(Math.max(...overflowChance));
    const expected = overflowChance.reduce((sum, chance) => sum + chance, 0);
    const worst =
      expected > 0
        ? [dateOfStep(problem, day), percent(overflowChance[day] ?? 0), `${usableBeds[day]}`, `${high[day]}`]
        : [];
    return [id, expected.toFixed(1), ...worst];
  });
  return [
    `${figure(risk.runs)} runs with random stays, and arrivals ${risk.arrivals === "given" ? "as given" : "drawn from the forecast"}.`,
    `On average there are more patients than usable beds on ${risk.expectedOverflowHospitalDays.toFixed(1)} hospital-days, for ${risk.expectedPatientDaysWithoutBed.toFixed(1)} patient-days without a bed.`,
    `It happens at least once in ${percent(risk.chanceOfAnyOverflow)} of runs.`,
    ...section(
      "By hospital",
      table([["Hospital", "Days over", "Riskiest day", "Chance", "Beds", "Census, 95% point"], ...rows]),
    ),
  ];
}

function describeLimit(problem: Problem, maxRisk: number, limited: RiskLimited): string[] {
  const row = (label: string, { plan, risk }: RiskLimited["before"]): string[] => [
    label,
    ...[plan.cost, plan.surgeBedDays, plan.transfers.reduce((sum, { patients }) => sum + patients, 0)].map(figure),
    percent(risk.worst.chance),
    risk.expectedOverflowHospitalDays.toFixed(1),
  ];
  const { hospital, day, chance } = limited.risk.worst;
  const later =
    limited.metFromDay < problem.days ? ` It holds from ${dateOfStep(problem, limited.metFromDay)} on.` : "";
  const verdict = limited.met
    ? `No hospital has more than a ${percent(maxRisk)} chance of overflow on any day.`
    : `The limit of ${percent(maxRisk)} was not met: ${hospital} has ${percent(chance)} on ${dateOfStep(problem, day)}.${later}`;
  const header = ["Plan", "Cost", "Surge bed-days", "Transfers", "Highest risk", "Hospital-days over"];
  return [
    verdict,
    ...section("What it costs", table([header, row("As given", limited.before), row("With the limit", limited)])),
  ];
}

async function limitRisk(request: StressRequest, maxRisk: number, flags: StressFlags): Promise<void> {
  const { planWithinRisk } = await import("@surgeplan/planning");
  const { scorePlan } = await import("@surgeplan/solver/score");
  const { cost, shortagePatientDays, surgeBedDays } = scorePlan(request.problem, request.plan);
  const plan = planSchema.parse({
    ...request.plan,
    status: "feasible",
    bound: 0,
    cost,
    shortagePatientDays,
    surgeBedDays,
  });
  const effort = { seconds: flags.seconds, work: flags.work, seed: flags.seed };
  const options = { ...showingProgress(), stop: interruption() };
  const limited = await planWithinRisk({ ...request, plan, maxRisk, effort }, options);
  warn(limited.risk.warnings);
  const { met, metFromDay, before, risk } = limited;
  if (!met) process.exitCode = LIMIT_NOT_MET;
  if (flags.savePlan) await save(flags.savePlan, [`${JSON.stringify(limited.plan)}\n`]);
  const json = { ...risk, met, metFromDay, plan: limited.plan, before };
  return flags.json ? printJson(json) : printLines(describeLimit(request.problem, maxRisk, limited));
}

async function run(problemPath: string, planPath: string, flags: StressFlags): Promise<void> {
  const { runs, seed, maxRisk } = flags;
  if (maxRisk === undefined && (flags.seconds ?? flags.work ?? flags.savePlan) !== undefined) {
    throw new BadInput("--seconds, --work and --save-plan need --max-risk");
  }
  const request = {
    problem: await readJsonFile(problemPath, problemSchema),
    plan: await readJsonFile(planPath, decisionsSchema),
    forecast: flags.forecast ? await loadForecast(flags.forecast) : undefined,
    settings: { runs, seed },
  };
  if (maxRisk !== undefined) return limitRisk(request, maxRisk, flags);
  const { stress } = await import("@surgeplan/planning");
  const risk = await stress(request);
  warn(risk.warnings);
  return flags.json ? printJson(risk) : printLines(describeRisk(request.problem, risk));
}

export function stressCommand(): Command {
  return new Command("stress")
    .description("Simulate a plan, for the chance of more patients than usable beds")
    .argument("<problem>", "a problem file (JSON)")
    .argument("<plan>", "a plan file (JSON); only `usable` and `transfers` are read")
    .option("--forecast <file>", "draw arrivals from this forecast; without it they are as given")
    .option("--runs <n>", "how many futures to simulate (default: 1000)", numberFlag)
    .option("--seed <n>", "seed of the simulation (default: 1)", numberFlag)
    .option("--json", "print the risk, by hospital and day, as JSON")
    .optionsGroup("Lowering the risk:")
    .option(
      "--max-risk <share>",
      "plan again for at most this chance at any hospital on any day; exits with 1 if that fails",
      numberFlag,
    )
    .option("--seconds <n>", "time for planning again (default: 10)", numberFlag)
    .option("--work <n>", "millions of search moves for each solve, in place of --seconds", numberFlag)
    .option("--save-plan <file>", "write the new plan")
    .action(run);
}
