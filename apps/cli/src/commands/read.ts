import { BadInput, isoDateSchema, parseInput } from "@surgeplan/domain";
import { Command, Option } from "commander";
import { z } from "zod";
import { readInputFile } from "../input-files.ts";
import { print, printJson, save } from "../output.ts";
import { withReadingFlags } from "../reading/reading-flags.ts";

const KINDS = ["history", "units", "hospitals", "stays", "stay-table", "covariates", "forecast"] as const;
const MOST_WARNINGS_OF_A_KIND = 20;

const ownFlagsSchema = z.looseObject({
  as: z.enum(KINDS).optional(),
  units: z.string().optional(),
  today: isoDateSchema.optional(),
  group: z.string().optional(),
  saveMapping: z.string().optional(),
  saveStays: z.string().optional(),
  json: z.boolean().optional(),
});

async function read(paths: string[], flags: unknown): Promise<void> {
  const own = parseInput(ownFlagsSchema, flags, "read");
  const { as: kind, units: unitsPath, today, group, saveMapping, saveStays, json, ...readingFlags } = own;
  const { checkQuality, readUnitList, tabulateStays, writeContent } = await import("@surgeplan/formats");
  const { optionsFromFlags } = await import("../reading/flags.ts");
  const { narrowedToGroup, readPaths } = await import("../reading/read-paths.ts");

  const content = await readPaths(paths, kind, await optionsFromFlags(readingFlags, "read"));
  const result = narrowedToGroup(content, group);
  const units = unitsPath ? (await readUnitList(await readInputFile(unitsPath))).units : [];
  const quality = result.counts ? checkQuality(result.counts, { units, today }) : [];
  if (saveStays) {
    if (!result.stays) throw new BadInput("--save-stays: only a list of stays, HL7 or FHIR gives lengths of stay");
    await save(saveStays, [writeContent({ tables: tabulateStays(result.stays) })]);
  }
  if (saveMapping) await save(saveMapping, [`${JSON.stringify(result.understanding.remember, null, 2)}\n`]);

  for (const [kindOfWarning, warnings] of Map.groupBy(quality, (warning) => warning.kind)) {
    for (const { message } of warnings.slice(0, MOST_WARNINGS_OF_A_KIND))
      console.error(`Warning (${kindOfWarning}): ${message}`);
    const hidden = warnings.length - MOST_WARNINGS_OF_A_KIND;
    if (hidden > 0) console.error(`Warning (${kindOfWarning}): and ${hidden} more, which --json lists`);
  }
  return json ? printJson({ ...result, quality }) : print(writeContent(result));
}

export function readCommand(): Command {
  return withReadingFlags(new Command("read"))
    .description("Print a file as Surgeplan understands it: a history as date,hospital,admissions,census")
    .argument("<file...>", "CSV, TSV, .xlsx or Parquet; or any number of files and folders of HL7 v2 or FHIR")
    .addOption(
      new Option("--as <kind>", "what the file holds (default: a history, unless it is clearly another kind)").choices(
        KINDS,
      ),
    )
    .option("--group <name>", "print only this patient group of --wards")
    .option("--save-mapping <file>", "keep how the file was read, for --mapping")
    .option("--save-stays <file>", "for stays: write their lengths as a table")
    .option("--units <file>", "warn of a census far above these units' beds")
    .option("--today <date>", "warn if the newest counts are stale on this day")
    .option("--json", "print the data, the warnings and how the file was understood")
    .action(read);
}
