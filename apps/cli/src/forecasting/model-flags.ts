import { BadInput, type Covariate, parseInput, type StaySource, staySourceSchema } from "@surgeplan/domain";
import type { ModelName, ModelSettings, OtherGroup } from "@surgeplan/forecasting";
import type { WhatIf } from "@surgeplan/planning";
import { type Command, Option } from "commander";
import { numberFlag, repeatedFlag } from "../flag-values.ts";
import { load, loadCounts } from "../load-tables.ts";

const MODEL_NAMES: ModelName[] = ["combined", "pooled", "tide", "tide-per-hospital", "ensemble", "baseline"];

interface StayFlags {
  meanStay?: number;
  stayTable?: string;
  stayList?: string;
}

export interface ModelFlags extends StayFlags {
  model?: ModelName;
  covariates?: string[];
  otherGroup?: string[];
}

export interface ReportFlags {
  asReported?: string[];
  holiday?: string[];
}

export interface ScenarioFlags {
  scale?: number;
  sooner?: number;
}

export function addModelFlags(command: Command): Command {
  return command
    .addOption(new Option("--model <model>", "the forecasting model (default: combined)").choices(MODEL_NAMES))
    .option("--covariates <file>", "other series for TiDE to learn from; may be repeated", repeatedFlag)
    .option("--other-group <file>", "the history of another of its patient groups; may be repeated", repeatedFlag)
    .option("--mean-stay <days>", "the mean length of stay, in place of a fitted one", numberFlag)
    .option("--stay-table <file>", "the share still in a bed by days since admission")
    .option("--stay-list <file>", "fit the length of stay to this list of stays");
}

export function addReportFlags(command: Command): Command {
  return command
    .option("--as-reported <hospital>", 'use its counts unmended, or those of "all"; may be repeated', repeatedFlag)
    .option("--holiday <date>", "a local public holiday, past or coming; may be repeated", repeatedFlag);
}

export function reportSettingsOf({ asReported, holiday }: ReportFlags): Pick<ModelSettings, "asReported" | "holidays"> {
  return { asReported: asReported?.includes("all") ? "all" : asReported, holidays: holiday };
}

export function addScenarioFlags(command: Command): Command {
  return command
    .option("--scale <factor>", 'multiply the admissions: 1.3 is "30% worse"', numberFlag)
    .option("--sooner <days>", "move the curve this many days earlier, or later if below 0", numberFlag);
}

export function scenarioOf({ scale, sooner }: ScenarioFlags): WhatIf {
  return { scale, soonerDays: sooner };
}

export async function loadOtherSeries(
  flags: ModelFlags,
): Promise<{ covariates: Covariate[]; otherGroups: OtherGroup[] }> {
  const { model } = flags;
  if (flags.otherGroup && model && model !== "combined" && model !== "ensemble") {
    throw new BadInput(`The ${model} model does not use --other-group; combined and ensemble do`);
  }
  const covariates: Covariate[] = [];
  for (const path of flags.covariates ?? []) {
    covariates.push(...(await load(path, (formats) => formats.readCovariates)).covariates);
  }
  const otherGroups: OtherGroup[] = [];
  for (const path of flags.otherGroup ?? []) otherGroups.push({ counts: await loadCounts(path) });
  return { covariates, otherGroups };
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
