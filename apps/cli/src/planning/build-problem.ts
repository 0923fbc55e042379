import { addDays, BadInput, type IsoDate, isoDateSchema, parseInput } from "@surgeplan/domain";
import type { AnyForecast, BuiltProblem, HindsightRequest } from "@surgeplan/planning";
import type { Command } from "commander";
import { addCautionFlags, type CautionFlags } from "../forecasting/caution-flags.ts";
import { hubverseWriter } from "../forecasting/hubverse-writer.ts";
import {
  addModelFlags,
  addScenarioFlags,
  loadCovariates,
  loadStay,
  type ModelFlags,
  type ScenarioFlags,
  scenarioOf,
} from "../forecasting/model-flags.ts";
import { loadForecast } from "../load-tables.ts";
import { save, showingProgress, warn } from "../output.ts";

export interface ForecastPlanFlags extends ModelFlags, ScenarioFlags, CautionFlags {
  forecast?: boolean;
  forecastFile?: string;
  sureTransfers?: boolean;
  saveForecast?: string;
}

export function addForecastPlanFlags(command: Command): Command {
  command
    .optionsGroup("Planning ahead from --history, with no data from --start on:")
    .option("--forecast", "plan from a forecast made now")
    .option("--forecast-file <file>", "plan from your own forecast: Hubverse, or low, middle and high")
    .option("--sure-transfers", "send only patients who arrive in every future allowed for")
    .option("--save-forecast <file>", "write the forecast that is planned for, as Hubverse CSV");
  return addModelFlags(addScenarioFlags(addCautionFlags(command)));
}

/** Refuses flags that would otherwise be ignored. */
export function checkForecastPlanFlags(flags: ForecastPlanFlags, hasProblemFile: boolean): void {
  const { forecast, forecastFile, model, covariates, caution, interval, scale, sooner, sureTransfers, saveForecast } =
    flags;
  const given = (...values: unknown[]): boolean => values.some((value) => value !== undefined);
  if (hasProblemFile && given(forecast, forecastFile, flags.meanStay, flags.stayTable, flags.stayList)) {
    throw new BadInput("A problem file already holds its demand and stays. To forecast, give --history and --units.");
  }
  if (forecast && forecastFile) throw new BadInput("Give --forecast or --forecast-file, but not both");
  if (!forecast && given(model, covariates)) throw new BadInput("--model and --covariates need --forecast");
  if (!given(forecast, forecastFile) && given(caution, interval, scale, sooner, sureTransfers, saveForecast)) {
    throw new BadInput(
      "--caution, --interval, --scale, --sooner, --sure-transfers and --save-forecast need --forecast or --forecast-file",
    );
  }
}

type Request = Omit<HindsightRequest, "stay">;

async function forecastFor({ counts, days }: Request, asOf: IsoDate, flags: ForecastPlanFlags): Promise<AnyForecast> {
  if (flags.forecastFile) return loadForecast(flags.forecastFile);
  const { forecast } = await import("@surgeplan/forecasting");
  const settings = { asOf, days, model: flags.model, stay: await loadStay(flags) };
  const made = await forecast({ counts, settings, covariates: await loadCovariates(flags) }, showingProgress());
  warn(made.warnings);
  return made;
}

/** From a forecast if the flags ask for one, and otherwise with hindsight. */
export async function buildFor(request: Request, flags: ForecastPlanFlags): Promise<BuiltProblem> {
  const { applyWhatIf, buildProblem, buildProblemFromForecast } = await import("@surgeplan/planning");
  if (!flags.forecast && !flags.forecastFile) return buildProblem({ ...request, stay: await loadStay(flags) });

  const asOf = addDays(parseInput(isoDateSchema, request.start, "--start"), -1);
  const forecast = applyWhatIf(await forecastFor(request, asOf, flags), scenarioOf(flags));
  const transfers = request.rules?.transfers && { ...request.rules.transfers, ifTheyArrive: !flags.sureTransfers };
  const built = buildProblemFromForecast({
    ...request,
    forecast,
    rules: { ...request.rules, transfers },
    caution: { level: flags.caution, interval: flags.interval },
    stay: flags.forecastFile ? await loadStay(flags) : undefined,
  });
  if (flags.saveForecast) {
    const csv = await hubverseWriter();
    await save(flags.saveForecast, [csv.header, csv.rows(forecast)]);
  }
  return built;
}
