import { BadInput, type IsoDate } from "@surgeplan/domain";
import type { ScenarioSettingsInput } from "@surgeplan/planning";
import type { Command } from "commander";
import { addCautionFlags, type CautionFlags } from "../forecasting/caution-flags.ts";
import {
  addModelFlags,
  addReportFlags,
  addScenarioFlags,
  type ModelFlags,
  type ReportFlags,
  type ScenarioFlags,
  scenarioOf,
} from "../forecasting/model-flags.ts";

export interface DemandFlags extends ModelFlags, ReportFlags, ScenarioFlags, CautionFlags {
  startReady?: boolean;
  forecast?: boolean;
  forecastFile?: string;
  sureTransfers?: boolean;
  saveForecast?: string;
}

export function addDemandFlags(command: Command): Command {
  command
    .optionsGroup("Planning ahead from --history, with no data from --start on:")
    .option("--forecast", "plan from a forecast made now")
    .option("--forecast-file <file>", "plan from your own forecast: Hubverse, or low, middle and high")
    .option("--sure-transfers", "send only patients who arrive in every future allowed for")
    .option("--save-forecast <file>", "write the forecast that is planned for, as Hubverse CSV");
  return addReportFlags(addModelFlags(addScenarioFlags(addCautionFlags(command))));
}

/** Refuses flags that would otherwise be ignored. */
export function checkDemandFlags(flags: DemandFlags, hasProblemFile: boolean): void {
  const { forecast, forecastFile, model, covariates, caution, interval, scale, sooner, sureTransfers, saveForecast } =
    flags;
  const given = (...values: unknown[]): boolean => values.some((value) => value !== undefined);
  if (
    hasProblemFile &&
    given(forecast, forecastFile, flags.meanStay, flags.stayTable, flags.stayList, flags.asReported)
  ) {
    throw new BadInput("A problem file already holds its demand and stays. To forecast, give --history and --units.");
  }
  if (flags.startReady && (hasProblemFile || looksAhead(flags))) {
    throw new BadInput("--start-ready is for a look back at --history, with no forecast");
  }
  if (forecast && forecastFile) throw new BadInput("Give --forecast or --forecast-file, but not both");
  if (!forecast && given(model, covariates)) throw new BadInput("--model and --covariates need --forecast");
  if (!forecast && flags.otherGroup) throw new BadInput("--other-group needs --forecast");
  if (!forecast && flags.holiday) throw new BadInput("--holiday needs --forecast");
  if (!looksAhead(flags) && given(caution, interval, scale, sooner, sureTransfers, saveForecast)) {
    throw new BadInput(
      "--caution, --interval, --scale, --sooner, --sure-transfers and --save-forecast need --forecast or --forecast-file",
    );
  }
}

export function looksAhead({ forecast, forecastFile }: DemandFlags): boolean {
  return Boolean(forecast || forecastFile);
}

/** From a forecast if the flags ask for one, and otherwise a look back. */
export function demandFrom(flags: DemandFlags, start: IsoDate | undefined): ScenarioSettingsInput["demand"] {
  if (!looksAhead(flags)) {
    if (!start)
      throw new BadInput("Without a problem file, also give --start to look back, or --forecast to plan ahead");
    return { from: "observed", start, startReady: flags.startReady };
  }
  const caution = { level: flags.caution, interval: flags.interval };
  return { from: "forecast", model: flags.model, holidays: flags.holiday, whatIf: scenarioOf(flags), caution };
}
