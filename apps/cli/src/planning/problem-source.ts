import {
  BadInput,
  decisionsSchema,
  isoDateSchema,
  type Problem,
  parseInput,
  problemSchema,
  REPLAN_PRICES,
} from "@surgeplan/domain";
import type { AnyForecast, ProblemRequest } from "@surgeplan/planning";
import type { Command } from "commander";
import { numberFlag } from "../flag-values.ts";
import { hubverseWriter } from "../forecasting/hubverse-writer.ts";
import { loadOtherSeries, loadStay, reportSettingsOf } from "../forecasting/model-flags.ts";
import { readJsonFile } from "../input-files.ts";
import { loadCounts, loadForecast } from "../load-tables.ts";
import { save, showingProgress, warn } from "../output.ts";
import { addDemandFlags, checkDemandFlags, type DemandFlags, demandFrom, looksAhead } from "./demand-flags.ts";
import { addHospitalFlags, type HospitalFlags, hospitalsFrom, locationsFrom } from "./hospital-flags.ts";
import { loadUnitList } from "./load-unit-list.ts";
import { addRuleFlags, type RuleFlags, rulesFrom } from "./rule-flags.ts";

export interface ProblemFlags extends RuleFlags, HospitalFlags, DemandFlags {
  history?: string;
  units?: string;
  start?: string;
  days?: number;
  seed?: number;
  censusOnly?: boolean;
  saveProblem?: string;
  adopted?: string[];
  unitChangeCost: number;
  transferChangeCost: number;
}

export interface LoadedProblem {
  problem: Problem;
  /** The forecast that it was built from, if any. */
  forecast?: AnyForecast | undefined;
}

export function addProblemFlags(command: Command): Command {
  const { unitChangeCost, transferChangeCost } = REPLAN_PRICES;
  command
    .argument("[problem]", "a problem file (JSON)")
    .optionsGroup("In place of a problem file:")
    .option("--history <file>", "daily admissions and census by hospital")
    .option("--units <file>", "the list of units")
    .option("--start <date>", "the first day, as YYYY-MM-DD (default with a forecast: the day after the last count)")
    .option("--days <n>", "how many days to plan", numberFlag)
    .option("--start-ready", "looking back, take as open the units that the first days need and could not prepare")
    .option("--census-only", "plan from the census and ignore admissions")
    .option("--save-problem <file>", "write the problem that is solved, flags included")
    .optionsGroup("Re-planning:")
    .option("--adopted <values...>", "PLAN_FILE ITS_START_DATE: carry on from this plan, and stay close to it")
    .option("--unit-change-cost <price>", "price of each unit-day that differs from it", numberFlag, unitChangeCost)
    .option(
      "--transfer-change-cost <price>",
      "price of each transfer that differs from it",
      numberFlag,
      transferChangeCost,
    );
  return addHospitalFlags(addRuleFlags(addDemandFlags(command)));
}

export async function loadProblem(path: string | undefined, flags: ProblemFlags): Promise<LoadedProblem> {
  const fromFiles = (flags.history ?? flags.units ?? flags.start ?? flags.days ?? flags.censusOnly) !== undefined;
  if (path !== undefined && fromFiles) {
    throw new BadInput("Give either a problem file, or --history, --units, --start and --days, but not both");
  }
  checkDemandFlags(flags, path !== undefined);
  const loaded = path === undefined ? await poseFromFiles(flags) : await amendProblemFile(path, flags);
  if (flags.saveProblem) await save(flags.saveProblem, [`${JSON.stringify(loaded.problem)}\n`]);
  return loaded;
}

function withHospitalFlags(problem: Problem, flags: ProblemFlags): Problem {
  return checked({ ...problem, hospitals: hospitalsFrom(flags, problem) });
}

function checked(problem: unknown): Problem {
  return parseInput(problemSchema, problem, "With the flags given");
}

async function loadAdopted({ adopted }: ProblemFlags): Promise<ProblemRequest["adopted"]> {
  if (!adopted) return undefined;
  const [path, date, ...extra] = adopted;
  if (!path || !date || extra.length > 0) {
    throw new BadInput("--adopted takes a plan file and the date on which it starts");
  }
  return { start: parseInput(isoDateSchema, date, "--adopted"), plan: await readJsonFile(path, decisionsSchema) };
}

async function amendProblemFile(path: string, flags: ProblemFlags): Promise<LoadedProblem> {
  const written = await readJsonFile(path, problemSchema);
  const problem = withHospitalFlags({ ...written, ...rulesFrom(flags, written) }, flags);
  const adopted = await loadAdopted(flags);
  if (!adopted) return { problem };
  const { replanFrom } = await import("@surgeplan/solver/score");
  const { unitChangeCost, transferChangeCost } = flags;
  return { problem: checked(replanFrom(problem, { ...adopted, unitChangeCost, transferChangeCost })) };
}

async function requestFrom(flags: ProblemFlags): Promise<ProblemRequest> {
  const { history, units, days, unitChangeCost, transferChangeCost } = flags;
  if (history === undefined || units === undefined || days === undefined) {
    const needed = { history, units, ...(!looksAhead(flags) && { start: flags.start }), days };
    const missing = Object.entries(needed).flatMap(([name, value]) => (value === undefined ? `--${name}` : []));
    throw new BadInput(`Without a problem file, also give ${missing.join(", ")}`);
  }
  const start = parseInput(isoDateSchema.optional(), flags.start, "--start");
  const demand = demandFrom(flags, start);
  const rules = rulesFrom(flags);
  if (rules.transfers && flags.censusOnly) {
    throw new BadInput("Transfers need admissions, so they cannot go with --census-only");
  }
  if (rules.transfers && flags.sureTransfers) rules.transfers.ifTheyArrive ??= false;

  const counts = await loadCounts(history);
  const listed = await loadUnitList(units);
  const stay = await loadStay(flags);
  const adopted = await loadAdopted(flags);
  return {
    start,
    adopted,
    forecast: flags.forecastFile ? await loadForecast(flags.forecastFile) : undefined,
    data: {
      counts: flags.censusOnly ? counts.map((count) => ({ ...count, admissions: null })) : counts,
      units: listed.units,
      locations: [...listed.locations, ...locationsFrom(flags)],
      ...(await loadOtherSeries(flags)),
      stay,
    },
    settings: {
      demand,
      days,
      rules,
      stay: stay && { from: "imported" },
      asReported: reportSettingsOf(flags).asReported,
      replan: adopted && { unitChangeCost, transferChangeCost },
      // The search takes any whole number, and a scenario one of 32 bits.
      seed: flags.seed && flags.seed | 0,
    },
  };
}

async function poseFromFiles(flags: ProblemFlags): Promise<LoadedProblem> {
  const request = await requestFrom(flags);
  const { poseProblem } = await import("@surgeplan/planning");
  const posed = await poseProblem(request, flags.forecast ? showingProgress() : {});
  warn(posed.warnings);
  if (!posed.problem.transfers && flags.transfers === undefined && !flags.censusOnly) {
    console.error("Planning without transfers. To allow them, give --max-transfers or --transfers.");
  }
  const forecast = posed.forecast?.quantiles;
  if (forecast && flags.saveForecast) {
    const csv = await hubverseWriter();
    await save(flags.saveForecast, [csv.header, csv.rows(forecast)]);
  }
  return { problem: withHospitalFlags(posed.problem, flags), forecast };
}
