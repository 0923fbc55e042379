import { addDays, type DailyCount, formatDate } from "@surgeplan/domain";
import type { AdviceSettings, MorningState } from "@surgeplan/planning";
import { Command } from "commander";
import { describeAdvice } from "../advising/describe-advice.ts";
import { groups, numberFlag } from "../flag-values.ts";
import {
  addModelFlags,
  addReportFlags,
  loadOtherSeries,
  loadStay,
  type ModelFlags,
  type ReportFlags,
  reportSettingsOf,
} from "../forecasting/model-flags.ts";
import { readJsonFile } from "../input-files.ts";
import { loadCounts } from "../load-tables.ts";
import { printJson, printLines, save, warn } from "../output.ts";
import { loadUnitList } from "../planning/load-unit-list.ts";
import {
  addBedRuleFlags,
  addOverrideFlags,
  addRouteFlags,
  addTransferLimitFlags,
  given,
  type RuleFlags,
  rulesFrom,
} from "../planning/rule-flags.ts";

interface AdviseFlags extends ModelFlags, ReportFlags, RuleFlags {
  history: string;
  units: string;
  date?: string;
  state?: string;
  saveState?: string;
  census?: string[];
  staffedToday?: string[];
  preparing?: string[];
  settings?: string;
  shortageCost?: number;
  acceptance?: number;
  maxLevel?: number;
  until?: string;
  mayShutBaseline?: boolean;
  seed?: number;
  json?: boolean;
}

async function settingsFrom(flags: AdviseFlags): Promise<AdviceSettings> {
  const { adviceSettingsSchema } = await import("@surgeplan/planning/schemas");
  const saved = flags.settings ? await readJsonFile(flags.settings, adviceSettingsSchema) : undefined;
  const { model, seed, shortageCost, acceptance, maxLevel } = flags;
  return {
    ...saved,
    ...given({ model, seed, shortageCost, acceptance, maxLevel, lastDate: flags.until, stay: await loadStay(flags) }),
    ...given(reportSettingsOf(flags)),
    rules: {
      ...saved?.rules,
      ...rulesFrom(flags, saved?.rules),
      ...(flags.mayShutBaseline && { keepBaselineOpen: false }),
    },
  };
}

/** A saved state holds for one morning: its setups are counted down a day at a time. */
function staleness(savedFor: string, asked: string | undefined, counts: readonly DailyCount[]): string[] {
  const state = `The state is for ${formatDate(savedFor)}`;
  if (asked) return asked === savedFor ? [] : [`${state}, not ${asked}. Check its units and their days of setup left.`];
  if (counts.every(({ date }) => date < savedFor)) return [];
  return [`${state}, so this is that morning's advice, without the counts from then on. Give --date for another.`];
}

/** What the flags say comes after what the file says, and so replaces it. */
async function stateFrom(flags: AdviseFlags, counts: readonly DailyCount[]): Promise<MorningState> {
  const { morningStateSchema } = await import("@surgeplan/planning/schemas");
  const saved = flags.state ? await readJsonFile(flags.state, morningStateSchema) : morningStateSchema.parse({});
  if (saved.date) warn(staleness(saved.date, flags.date, counts));
  const preparing = groups("--preparing", flags.preparing, ["hospital", "unit", "days_left"]).map(
    ({ word, number }) => ({
      hospital: word("hospital"),
      unit: word("unit"),
      status: "preparing" as const,
      setupDaysLeft: number("days_left"),
    }),
  );
  const counted = groups("--census", flags.census, ["hospital", "patients"]).map(({ word, number }) => ({
    hospital: word("hospital"),
    census: number("patients"),
  }));
  const staffed = groups("--staffed-today", flags.staffedToday, ["hospital", "beds"]).map(({ word, number }) => ({
    hospital: word("hospital"),
    staffedBeds: number("beds"),
  }));
  return {
    ...saved,
    date: flags.date ?? saved.date,
    units: [...saved.units, ...preparing],
    hospitals: [...saved.hospitals, ...counted, ...staffed],
  };
}

async function run(flags: AdviseFlags): Promise<void> {
  const { advise } = await import("@surgeplan/planning");
  const settings = await settingsFrom(flags);
  const counts = await loadCounts(flags.history);
  const state = await stateFrom(flags, counts);
  const { units, locations } = await loadUnitList(flags.units);
  const advice = await advise({ counts, units, locations, ...(await loadOtherSeries(flags)), settings, state });
  if (!settings.rules?.transfers && advice.hospitals.length > 1) {
    console.error("Advising without transfers. To allow them, give --max-transfers or --transfers.");
  }
  warn(advice.warnings);
  if (flags.saveState) {
    const tomorrow: MorningState = {
      date: addDays(advice.date, 1),
      units: advice.unitsTomorrow,
      transfers: state.transfers,
    };
    await save(flags.saveState, [`${JSON.stringify(tomorrow, null, 2)}\n`]);
  }
  return flags.json ? printJson(advice) : printLines(describeAdvice(advice));
}

export function adviseCommand(): Command {
  const command = new Command("advise")
    .description("This morning's advice: which units to prepare, open or stand down, and when to divert arrivals")
    .requiredOption("--history <file>", "daily census, and admissions if there are any, by hospital")
    .requiredOption("--units <file>", "the list of units, with those that are open now")
    .option("--shortage-cost <price>", "price of a patient-day without a bed (default: 30 surge bed-days)", numberFlag)
    .option("--settings <file>", "settings as JSON; flags change them")
    .option("--json", "print the advice, with each day of the outlook, as JSON")
    .optionsGroup("This morning:")
    .option("--date <date>", "the day to advise on, from the counts before it (default: the day after the last)")
    .option("--census <values...>", "HOSPITAL PATIENTS: in beds this morning")
    .option("--staffed-today <values...>", "HOSPITAL BEDS: how many of its open beds can be staffed")
    .option("--preparing <values...>", "HOSPITAL UNIT DAYS_LEFT: a unit whose setup has begun")
    .option("--state <file>", "the units' states and the transfers made so far, as JSON")
    .option("--save-state <file>", "write tomorrow's --state, as it will be if the advice is followed")
    .optionsGroup("Forecast:");
  addReportFlags(addModelFlags(command)).option("--seed <n>", "seed of training (default: 1)", numberFlag);
  addBedRuleFlags(command.optionsGroup("Rules, as for plan:"))
    .option("--max-level <n>", "use no unit above this surge level", numberFlag)
    .option("--may-shut-baseline", "level-0 units may be stood down too");
  addRouteFlags(addTransferLimitFlags(command.optionsGroup("Transfers:")))
    .option("--acceptance <share>", "the share of transfers that are accepted (default: 1)", numberFlag)
    .option("--until <date>", "the day that --max-transfers has to last until");
  return addOverrideFlags(command.optionsGroup("Overrides (each may be repeated):")).action(run);
}
