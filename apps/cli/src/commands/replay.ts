import { addDays } from "@surgeplan/domain";
import type { CautionLevel, PolicyName, Replay } from "@surgeplan/planning";
import { Command, Option } from "commander";
import { numberFlag } from "../flag-values.ts";
import { addCautionFlags, CAUTION_LEVELS, type CautionFlags } from "../forecasting/caution-flags.ts";
import {
  addModelFlags,
  addReportFlags,
  loadOtherSeries,
  loadStay,
  type ModelFlags,
  type ReportFlags,
  reportSettingsOf,
} from "../forecasting/model-flags.ts";
import { figure, table } from "../layout.ts";
import { loadCounts } from "../load-tables.ts";
import { printJson, printLines, showingProgress, warn } from "../output.ts";
import { loadUnitList } from "../planning/load-unit-list.ts";
import {
  addBedRuleFlags,
  addRouteFlags,
  addTransferLimitFlags,
  aimOption,
  type RuleFlags,
  rulesFrom,
} from "../planning/rule-flags.ts";

interface ReplayFlags extends ModelFlags, ReportFlags, CautionFlags, RuleFlags {
  history: string;
  units: string;
  start: string;
  days: number;
  policy?: PolicyName;
  shortageCost?: number;
  every?: number;
  planDays?: number;
  compare?: CautionLevel[];
  sureTransfers?: boolean;
  totalError?: number;
  rampFactor?: number;
  work?: number;
  seed?: number;
  json?: boolean;
}

function describe({ start, days, ways, shortageCost = 0 }: Replay): string[] {
  const header = [
    "Way of planning",
    "Loss",
    "Surge bed-days",
    "Transfers",
    "Patient-days without a bed",
    "Hospital-days over",
    "Openings",
  ];
  const rows = ways.map((way) => [
    way.label,
    figure(Math.round(way.loss ?? 0)),
    ...[way.surgeBedDays, way.transfers, way.patientDaysWithoutBed, way.overflowHospitalDays, way.openings].map(figure),
  ]);
  return [
    `From ${start} to ${addDays(start, days - 1)}:`,
    ...table([header, ...rows]),
    `Loss is the cost of surge units and transfers, and ${figure(shortageCost)} for each patient-day without a bed.`,
  ];
}

function unusedByAdvice(flags: ReplayFlags): string[] {
  const { caution, interval, totalError, rampFactor, every, planDays, compare } = flags;
  const ofPlans = [caution, interval, totalError, rampFactor, compare ? undefined : (every ?? planDays)];
  if (flags.policy !== "adaptive" || ofPlans.every((value) => value === undefined)) return [];
  return ["The morning advice is made daily and has no level of caution. --shortage-cost sets how careful it is."];
}

async function run(flags: ReplayFlags): Promise<void> {
  const { replay } = await import("@surgeplan/planning");
  const { start, days, every, planDays, compare, model, work, seed } = flags;
  const { transfers, ...rules } = rulesFrom(flags);
  const settings = {
    ...{ start, days, every, planDays, compare, model, work, seed },
    ...reportSettingsOf(flags),
    policy: flags.policy,
    shortageCost: flags.shortageCost,
    stay: await loadStay(flags),
    caution: {
      level: flags.caution,
      interval: flags.interval,
      totalError: flags.totalError,
      rampFactor: flags.rampFactor,
    },
    rules: {
      ...rules,
      transfers: transfers && { ...transfers, ifTheyArrive: !flags.sureTransfers },
    },
  };
  const counts = await loadCounts(flags.history);
  const { units, locations } = await loadUnitList(flags.units);
  if (!transfers) console.error("Planning without transfers. To allow them, give --max-transfers or --transfers.");
  const result = await replay(
    { counts, units, locations, ...(await loadOtherSeries(flags)), settings },
    showingProgress(),
  );
  warn([...unusedByAdvice(flags), ...result.warnings]);
  return flags.json ? printJson(result) : printLines(describe(result));
}

export function replayCommand(): Command {
  const command = new Command("replay")
    .description("Live through a past surge, planning from what was known, beside two rules of thumb and hindsight")
    .requiredOption("--history <file>", "daily admissions and census by hospital")
    .requiredOption("--units <file>", "the list of units")
    .requiredOption("--start <date>", "the first day, as YYYY-MM-DD")
    .requiredOption("--days <n>", "how many days to live through", numberFlag)
    .addOption(
      new Option(
        "--policy <policy>",
        "the paper's plan remade every few days, or the morning advice (default: robust)",
      ).choices(["robust", "adaptive"]),
    )
    .option("--shortage-cost <price>", "price of a patient-day without a bed (default: 30 surge bed-days)", numberFlag)
    .option("--every <days>", "days between plans (default: 7)", numberFlag)
    .option("--plan-days <n>", "days that each plan looks ahead (default: 14, or past the longest setup)", numberFlag)
    .option("--work <n>", "millions of search moves for each plan (default: 0.5)", numberFlag)
    .option("--seed <n>", "seed of the search and of training (default: 1)", numberFlag)
    .option("--json", "print the result, with each day's decisions, census and beds, as JSON")
    .optionsGroup("Forecast and caution:");
  addCautionFlags(addReportFlags(addModelFlags(command)))
    .option("--total-error <share>", "Γ1, in place of the caution's", numberFlag)
    .option("--ramp-factor <n>", "Γ2, in place of the caution's", numberFlag)
    .addOption(
      new Option("--compare <levels...>", "other levels of caution to show (default: none)").choices(CAUTION_LEVELS),
    )
    .optionsGroup("Rules, as for plan:");
  return addRouteFlags(addTransferLimitFlags(addBedRuleFlags(command)))
    .addOption(aimOption())
    .option("--sure-transfers", "send only patients who arrive in every future allowed for")
    .action(run);
}
