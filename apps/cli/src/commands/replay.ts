import { addDays } from "@surgeplan/domain";
import type { CautionLevel, Replay } from "@surgeplan/forecast";
import { Command, Option } from "commander";
import {
  addModelFlags,
  loadCounts,
  loadCovariates,
  loadStay,
  loadUnits,
  type ModelFlags,
  showingProgress,
  warn,
} from "../forecasting/inputs.ts";
import { print } from "../forecasting/output.ts";
import { addCautionFlags, CAUTION_LEVELS, type CautionFlags } from "../forecasting/plan-from-files.ts";
import { figure, table } from "../planning/describe-plan.ts";
import { numberFlag } from "../planning/flags.ts";
import { type RuleFlags, transferRulesFrom } from "../planning/rule-flags.ts";

interface ReplayFlags extends ModelFlags, CautionFlags, RuleFlags {
  history: string;
  units: string;
  start: string;
  days: number;
  every?: number;
  planDays?: number;
  compare?: CautionLevel[];
  sureTransfers?: boolean;
  work?: number;
  seed?: number;
  json?: boolean;
}

function describe({ start, days, ways }: Replay): string[] {
  const header = [
    "Way of planning",
    "Surge bed-days",
    "Transfers",
    "Patient-days without a bed",
    "Hospital-days over",
    "Openings",
  ];
  const rows = ways.map((way) => [
    way.label,
    ...[way.surgeBedDays, way.transfers, way.patientDaysWithoutBed, way.overflowHospitalDays, way.openings].map(figure),
  ]);
  return [`From ${start} to ${addDays(start, days - 1)}:`, ...table([header, ...rows])];
}

async function run(flags: ReplayFlags): Promise<void> {
  const { replay } = await import("@surgeplan/forecast");
  const { start, days, every, planDays, compare, model, work, seed, maxOccupancy, bufferBeds, ordered, wholeLevels } =
    flags;
  const transfers = transferRulesFrom(flags);
  const settings = {
    ...{ start, days, every, planDays, compare, model, work, seed },
    stay: await loadStay(flags),
    caution: {
      level: flags.caution,
      interval: flags.interval,
      totalError: flags.totalError,
      rampFactor: flags.rampFactor,
    },
    rules: {
      maxOccupancy,
      bufferBeds,
      ordered,
      wholeLevels,
      transfers: transfers && { ...transfers, ifTheyArrive: !flags.sureTransfers },
    },
  };
  const [counts, units] = [await loadCounts(flags.history), await loadUnits(flags.units)];
  if (!transfers) console.error("Planning without transfers. To allow them, give --max-transfers or --transfers.");
  const result = await replay({ counts, units, covariates: await loadCovariates(flags), settings }, showingProgress());
  warn(result.warnings);
  print(`${flags.json ? JSON.stringify(result) : describe(result).join("\n")}\n`);
}

export function replayCommand(): Command {
  const command = new Command("replay")
    .description("Live through a past surge, planning from what was known, beside the 90/70 rule and hindsight")
    .requiredOption("--history <file>", "daily admissions and census by hospital")
    .requiredOption("--units <file>", "the list of units")
    .requiredOption("--start <date>", "the first day, as YYYY-MM-DD")
    .requiredOption("--days <n>", "how many days to live through", numberFlag)
    .option("--every <days>", "days between plans (default: 7)", numberFlag)
    .option("--plan-days <n>", "days that each plan looks ahead (default: 14)", numberFlag)
    .option("--work <n>", "millions of search moves for each plan (default: 0.5)", numberFlag)
    .option("--seed <n>", "seed of the search and of training (default: 1)", numberFlag)
    .option("--json", "print the result, with each day's census and beds, as JSON")
    .optionsGroup("Forecast and caution:");
  return addCautionFlags(addModelFlags(command))
    .option("--total-error <share>", "Γ1, in place of the caution's", numberFlag)
    .option("--ramp-factor <n>", "Γ2, in place of the caution's", numberFlag)
    .addOption(
      new Option("--compare <levels...>", "other levels of caution to show (default: none)").choices(CAUTION_LEVELS),
    )
    .optionsGroup("Rules, as for plan:")
    .option("--max-occupancy <share>", "the share of usable beds that may be filled, up to 1", numberFlag)
    .option("--buffer-beds <n>", "beds kept empty at each hospital", numberFlag)
    .option("--ordered", "a unit is usable only while the one listed before it is")
    .option("--whole-levels", "a hospital's units of one surge level open together")
    .option("--transfers", "allow transfers, with no limit unless one is given")
    .option("--max-transfers <n>", "patients in the whole replay", numberFlag)
    .option("--max-per-hospital-day <n>", "patients that one hospital sends on one day", numberFlag)
    .option("--max-per-route-day <n>", "patients on one route on one day", numberFlag)
    .option("--transfer-cost <price>", "price of one transfer", numberFlag)
    .option("--sure-transfers", "send only patients who arrive in every future allowed for")
    .action(run);
}
