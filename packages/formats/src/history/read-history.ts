import type { DailyCount } from "@surgeplan/domain";
import type { ReadOptions } from "../options.ts";
import type { InputFile } from "../source/sheet.ts";
import { Reading } from "../table/reading.ts";
import type { ReadResult } from "../understanding.ts";
import { quoted } from "../wording.ts";
import { findPlans } from "./find-plans.ts";
import { hiddenTotal } from "./hidden-totals.ts";
import { publisherOf } from "./published.ts";
import { readFigures } from "./read-figures.ts";
import { requireDaily, spreadWeeks } from "./weekly.ts";

export interface History extends ReadResult {
  /** Sorted by hospital, then date. */
  counts: DailyCount[];
}

/** Reads daily admissions and census. Its warnings are about the file; `checkQuality` judges the counts. */
export async function readHistory(file: InputFile, options: ReadOptions = {}): Promise<History> {
  const reading = await Reading.of(file, options);
  const plans = await findPlans(reading);
  const found = await (await readFigures(reading, plans)).counts();
  reading.roster.checkChoice();
  const [first] = plans;
  if (!first || found.length === 0) throw reading.refusal("there are no rows of counts below the header");

  const total = hiddenTotal(found, "census") ?? hiddenTotal(found, "admissions");
  if (total)
    reading.warn(
      "sum",
      `${file.name}: ${quoted(total)} is the sum of the other hospitals. If it is a total, leave it out`,
    );
  if (!options.period) requireDaily(reading, plans, found);
  const counts = options.period?.startsWith("week") ? spreadWeeks(reading, plans, found) : found;
  return {
    counts,
    ...reading.finish(
      publisherOf(first) ?? first.layout,
      plans.map(({ table }) => table),
    ),
  };
}
