import { isoDateSchema, parseInput } from "@surgeplan/domain";
import { Command, Option } from "commander";
import { z } from "zod";
import { repeatedFlag } from "../flag-values.ts";
import { readInputFile } from "../input-files.ts";
import { print, printJson, warn } from "../output.ts";

const KINDS = ["history", "units", "hospitals", "stays", "stay-table", "covariates", "forecast"] as const;
const MOST_WARNINGS_OF_A_KIND = 20;

const ownFlagsSchema = z.looseObject({
  as: z.enum(KINDS).optional(),
  units: z.string().optional(),
  today: isoDateSchema.optional(),
  json: z.boolean().optional(),
});

async function read(path: string, flags: unknown): Promise<void> {
  const { as: kind, units: unitsPath, today, json, ...readingFlags } = parseInput(ownFlagsSchema, flags, "read");
  const { checkQuality, readFile, readUnitList, writeContent } = await import("@surgeplan/formats");
  const { optionsFromFlags, withFlagHints } = await import("../reading/flags.ts");
  const { describeReading } = await import("../reading/describe-reading.ts");

  const options = optionsFromFlags(readingFlags);
  const { content: result } = await withFlagHints(readFile(await readInputFile(path), { kind, options }));
  const units = unitsPath ? (await readUnitList(await readInputFile(unitsPath))).units : [];
  const quality = result.counts ? checkQuality(result.counts, { units, today }) : [];

  for (const line of describeReading(result.understanding)) console.error(line);
  warn(result.warnings);
  for (const [kindOfWarning, warnings] of Map.groupBy(quality, (warning) => warning.kind)) {
    for (const { message } of warnings.slice(0, MOST_WARNINGS_OF_A_KIND))
      console.error(`Warning (${kindOfWarning}): ${message}`);
    const hidden = warnings.length - MOST_WARNINGS_OF_A_KIND;
    if (hidden > 0) console.error(`Warning (${kindOfWarning}): and ${hidden} more, which --json lists`);
  }
  return json ? printJson({ ...result, quality }) : print(writeContent(result));
}

export function readCommand(): Command {
  return new Command("read")
    .description("Print a file as Surgeplan understands it: a history as date,hospital,admissions,census")
    .argument("<file>", "CSV, TSV or .xlsx")
    .addOption(
      new Option("--as <kind>", "what the file holds (default: a history, unless it is clearly another kind)").choices(
        KINDS,
      ),
    )
    .option("--columns <role=column,...>", "such as date=Day,hospital=Site,admissions=C,census=D", repeatedFlag)
    .option("--hospitals <list>", "keep only these hospitals, by code or name, separated by commas", repeatedFlag)
    .option("--hospital <name>", "whose figures these are, if no column says")
    .option("--hospitals-across", "each column beside the dates is a hospital")
    .option("--measure <measure>", "admissions or census, if the file does not say")
    .option("--sheet <name>", "read only this sheet")
    .option("--admissions-sheet <name>", "take admissions from this sheet")
    .option("--census-sheet <name>", "take census from this sheet")
    .option("--header-row <number>", "the header's row, or 0 if there is none")
    .option("--encoding <name>", "for text that is not Unicode, such as windows-1250")
    .option("--date-order <order>", "day-first, month-first or year-first")
    .option("--number-style <style>", "decimal-point (1,234.5) or decimal-comma (1.234,5)")
    .option("--only <column=value>", "keep only the rows with this value; may be repeated", repeatedFlag)
    .option("--add-up <column>", "add up the rows that differ in this column; may be repeated", repeatedFlag)
    .option("--period <period>", "what a row covers: day, week-starting or week-ending")
    .option("--disease <disease>", "of an NHSN return: covid-19, influenza, rsv or all")
    .option("--patients <group>", "of an NHSN return: all, adult, paediatric, icu, adult-icu or paediatric-icu")
    .option("--as-of <date>", "the day that the file describes or was made, if no column says")
    .option("--units <file>", "warn of a census far above these units' beds")
    .option("--today <date>", "warn if the newest counts are stale on this day")
    .option("--json", "print the data, the warnings and how the file was understood")
    .action(read);
}
