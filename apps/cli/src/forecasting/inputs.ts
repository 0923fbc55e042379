import {
  BadInput,
  type Covariate,
  type DailyCount,
  type ListedUnit,
  parseInput,
  type StaySource,
  staySourceSchema,
} from "@surgeplan/domain";
import type { ModelName, RunOptions, Scenario } from "@surgeplan/forecast";
import type { InputFile, ReadResult } from "@surgeplan/formats";
import { type Command, Option } from "commander";
import { readInputFile } from "../input-files.ts";
import { numberFlag } from "../planning/flags.ts";

const MODEL_NAMES: ModelName[] = ["pooled", "tide", "tide-per-hospital", "ensemble", "baseline"];

export interface StayFlags {
  meanStay?: number;
  stayTable?: string;
  stayList?: string;
}

export interface ModelFlags extends StayFlags {
  model?: ModelName;
  covariates?: string[];
}

export interface ScenarioFlags {
  scale?: number;
  sooner?: number;
}

export function addModelFlags(command: Command): Command {
  return command
    .addOption(new Option("--model <model>", "the forecasting model (default: pooled)").choices(MODEL_NAMES))
    .option(
      "--covariates <file>",
      "other series for TiDE to learn from; may be repeated",
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option("--mean-stay <days>", "the mean length of stay, in place of a fitted one", numberFlag)
    .option("--stay-table <file>", "the share still in a bed by days since admission")
    .option("--stay-list <file>", "fit the length of stay to this list of stays");
}

export function addScenarioFlags(command: Command): Command {
  return command
    .option("--scale <factor>", 'multiply the admissions: 1.3 is "30% worse"', numberFlag)
    .option("--sooner <days>", "move the curve this many days earlier, or later if below 0", numberFlag);
}

export function scenarioOf({ scale, sooner }: ScenarioFlags): Scenario {
  return { scale, soonerDays: sooner };
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

/** Each step is printed once, however many times it reports. */
export function showingProgress(): RunOptions {
  let last = "";
  return {
    onProgress({ done, step }) {
      if (step !== last) console.error(`${(100 * done).toFixed(0).padStart(3)}%  ${step}`);
      last = step;
    },
  };
}

type Formats = typeof import("@surgeplan/formats");

/** Reads a file with one of the readers. Only `read` has the flags that settle a doubt about a file. */
export async function load<Result extends ReadResult>(
  path: string,
  reader: (formats: Formats) => (file: InputFile) => Promise<Result>,
): Promise<Result> {
  const formats = await import("@surgeplan/formats");
  try {
    const result = await reader(formats)(await readInputFile(path));
    warn(result.warnings);
    return result;
  } catch (error) {
    if (!(error instanceof formats.OpenQuestion)) throw error;
    throw new BadInput(`${error.message}\nRun "surgeplan read" on this file to settle that, and use what it prints.`);
  }
}

export async function loadCounts(path: string): Promise<DailyCount[]> {
  return (await load(path, (formats) => formats.readHistory)).counts;
}

export async function loadUnits(path: string): Promise<ListedUnit[]> {
  return (await load(path, (formats) => formats.readUnitList)).units;
}

export async function loadCovariates({ covariates: paths = [] }: ModelFlags): Promise<Covariate[]> {
  const covariates: Covariate[] = [];
  for (const path of paths) covariates.push(...(await load(path, (formats) => formats.readCovariates)).covariates);
  return covariates;
}

export async function loadStay({ meanStay, stayTable, stayList }: StayFlags): Promise<StaySource | undefined> {
  if ([meanStay, stayTable, stayList].filter((flag) => flag !== undefined).length > 1) {
    throw new BadInput("Give only one of --mean-stay, --stay-table and --stay-list");
  }
  if (stayTable) return { from: "table", tables: (await load(stayTable, (formats) => formats.readStayTables)).tables };
  if (stayList) return { from: "list", stays: (await load(stayList, (formats) => formats.readStayList)).stays };
  return meanStay === undefined
    ? undefined
    : parseInput(staySourceSchema, { from: "mean", meanDays: meanStay }, "--mean-stay");
}
