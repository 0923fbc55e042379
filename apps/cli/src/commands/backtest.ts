import type { Backtest, Scores } from "@surgeplan/forecasting";
import { Command } from "commander";
import { numberFlag } from "../flag-values.ts";
import { hubverseWriter } from "../forecasting/hubverse-writer.ts";
import { type LatitudeFlag, latitudeOption, locationsOf } from "../forecasting/latitude-flag.ts";
import {
  addModelFlags,
  addReportFlags,
  loadOtherSeries,
  loadStay,
  type ModelFlags,
  type ReportFlags,
  reportSettingsOf,
} from "../forecasting/model-flags.ts";
import { percent, section, table } from "../layout.ts";
import { loadCounts } from "../load-tables.ts";
import { printJson, printLines, save, showingProgress, warn } from "../output.ts";

interface BacktestFlags extends LatitudeFlag, ModelFlags, ReportFlags {
  from: string;
  to: string;
  every?: number;
  days?: number;
  seed?: number;
  out?: string;
  json?: boolean;
}

const TITLES = { admissions: "Admissions", census: "Census" };

function row(label: string, { wis, mae, mse, smape, coverage50, coverage90 }: Scores): string[] {
  return [label, ...[wis, mae, mse].map((score) => score.toFixed(2)), ...[smape, coverage50, coverage90].map(percent)];
}

function describe({ model, dates, scores, baseline }: Backtest): string[] {
  const tables = scores.flatMap(({ target, overall, byDaysAhead }) =>
    section(
      TITLES[target],
      table([
        ["Days ahead", "WIS", "MAE", "MSE", "sMAPE", "50% coverage", "90% coverage"],
        ...byDaysAhead.map((day) => row(String(day.daysAhead), day)),
        row("All", overall),
        ...baseline.filter((other) => other.target === target).map((other) => row("All, no change", other.overall)),
      ]),
    ),
  );
  return [`The ${model} model, forecasting from ${dates.length} dates: ${dates[0]} to ${dates.at(-1)}.`, ...tables];
}

async function run(path: string, flags: BacktestFlags): Promise<void> {
  const { backtest } = await import("@surgeplan/forecasting");
  const { from, to, every, days, model, seed, out } = flags;
  const counts = await loadCounts(path);
  const settings = { from, to, every, days, model, seed, stay: await loadStay(flags), ...reportSettingsOf(flags) };
  const csv = await hubverseWriter();
  const parts = [csv.header];
  const result = await backtest(
    { counts, settings, ...(await loadOtherSeries(flags)), locations: locationsOf(flags) },
    { ...showingProgress(), onForecast: out ? (forecast) => parts.push(csv.rows(forecast)) : undefined },
  );
  warn(result.warnings);
  if (out) await save(out, parts);
  return flags.json ? printJson(result) : printLines(describe(result));
}

export function backtestCommand(): Command {
  const command = new Command("backtest")
    .description("Forecast from past dates, and score the forecasts against what happened")
    .argument("<history>", "daily admissions and census by hospital")
    .requiredOption("--from <date>", "the first forecast date")
    .requiredOption("--to <date>", "the last forecast date")
    .option("--every <days>", "days between forecast dates (default: 7)", numberFlag)
    .option("--days <n>", "days ahead, up to 56 (default: 14)", numberFlag)
    .option("--seed <n>", "seed of TiDE's training (default: 1)", numberFlag)
    .addOption(latitudeOption())
    .option("--out <file>", "write every forecast made, as Hubverse CSV")
    .option("--json", "print the scores as JSON, by hospital too");
  return addReportFlags(addModelFlags(command)).action(run);
}
