import type { ForecastSeries } from "@surgeplan/domain";
import type { Forecast } from "@surgeplan/forecasting";
import { Command } from "commander";
import { numberFlag } from "../flag-values.ts";
import { hubverseWriter } from "../forecasting/hubverse-writer.ts";
import { type LatitudeFlag, latitudeOption, locationsOf } from "../forecasting/latitude-flag.ts";
import {
  addModelFlags,
  addReportFlags,
  addScenarioFlags,
  loadOtherSeries,
  loadStay,
  type ModelFlags,
  type ReportFlags,
  reportSettingsOf,
  type ScenarioFlags,
  scenarioOf,
} from "../forecasting/model-flags.ts";
import { figure, section, table } from "../layout.ts";
import { loadCounts } from "../load-tables.ts";
import { print, printJson, printLines, showingProgress, warn } from "../output.ts";

interface ForecastFlags extends LatitudeFlag, ModelFlags, ReportFlags, ScenarioFlags {
  asOf?: string;
  days?: number;
  seed?: number;
  summary?: boolean;
  json?: boolean;
}

function describeSeries(series: ForecastSeries[]): string[] {
  const dates = series[0]?.dates ?? [];
  const shown = [...dates.keys()].filter((day) => day === 0 || day % 7 === 6 || day === dates.length - 1);
  const rows = series.map(({ hospital, levels, values }) => {
    const value = (day: number, level: number): string => (values[day]?.[levels.indexOf(level)] ?? 0).toFixed(0);
    return [hospital, ...shown.map((day) => `${value(day, 0.5)} (${value(day, 0.05)}-${value(day, 0.95)})`)];
  });
  return rows.length > 0 ? table([["Hospital", ...shown.map((day) => dates[day] ?? "")], ...rows]) : [];
}

function describe({ asOf, model, series, stays }: Forecast): string[] {
  const stayRows = stays.map(({ hospital, from, family, meanDays, lagDays, check }) => [
    hospital,
    from,
    family ?? "",
    meanDays.toFixed(1),
    String(lagDays),
    check ? figure(check.meanAbsoluteError) : "",
  ]);
  return [
    `The ${model} model, from the data up to ${asOf}. Each entry is the middle value and the 90% band.`,
    ...section("Admissions", describeSeries(series.filter(({ target }) => target === "admissions"))),
    ...section("Census", describeSeries(series.filter(({ target }) => target === "census"))),
    ...section(
      "Length of stay",
      table([["Hospital", "From", "Shape", "Mean days", "Lag days", "Mean census error"], ...stayRows], 3),
    ),
  ];
}

async function run(path: string, flags: ForecastFlags): Promise<void> {
  const { forecast } = await import("@surgeplan/forecasting");
  const { applyWhatIf } = await import("@surgeplan/planning");
  const { asOf, days, model, seed } = flags;
  const counts = await loadCounts(path);
  const settings = { asOf, days, model, seed, stay: await loadStay(flags), ...reportSettingsOf(flags) };
  const others = await loadOtherSeries(flags);
  const made = await forecast({ counts, settings, ...others, locations: locationsOf(flags) }, showingProgress());
  const result = applyWhatIf(made, scenarioOf(flags));
  warn(result.warnings);
  if (flags.json) return printJson(result);
  if (flags.summary) return printLines(describe(result));
  const csv = await hubverseWriter();
  print(csv.header + csv.rows(result));
}

export function forecastCommand(): Command {
  const command = new Command("forecast")
    .description("Forecast each hospital's admissions and census, as Hubverse CSV")
    .argument("<history>", "daily admissions and census by hospital")
    .option("--as-of <date>", "the last day whose data may be used (default: the last in the file)")
    .option("--days <n>", "days ahead, up to 56 (default: 21)", numberFlag)
    .option("--seed <n>", "seed of TiDE's training (default: 1)", numberFlag)
    .addOption(latitudeOption())
    .option("--summary", "print a short table, with each hospital's length of stay")
    .option("--json", "print the forecast as JSON, with the fitted census beside the real one");
  return addScenarioFlags(addReportFlags(addModelFlags(command))).action(run);
}
