import type { DailyCount } from "@surgeplan/domain";
import { recoded } from "../hospital-codes.ts";
import type { ReadOptions } from "../options.ts";
import type { InputFile } from "../source/sheet.ts";
import { Reading } from "../table/reading.ts";
import type { ReadResult } from "../understanding.ts";
import { quoted } from "../wording.ts";
import { findPlans } from "./find-plans.ts";
import { hiddenTotal } from "./hidden-totals.ts";
import type { DailyBeds } from "./open-beds.ts";
import { publisherOf } from "./published.ts";
import { readFigures } from "./read-figures.ts";
import { requireDaily, spreadWeeks } from "./weekly.ts";

export interface History extends ReadResult {
  /** Sorted by hospital, then date. */
  counts: DailyCount[];
  /** Only where the file gives the beds that were open. */
  beds?: DailyBeds[];
}

/** Reads daily admissions and census. Its warnings are about the file; `checkQuality` judges the counts. */
export async function readHistory(file: InputFile, options: ReadOptions = {}): Promise<History> {
  const reading = await Reading.of(file, options);
  const plans = await findPlans(reading);
  const { book, beds } = await readFigures(reading, plans);
  const found = await book.counts();
  reading.roster.checkChoice();
  const [first] = plans;
  if (!first || found.length === 0) throw reading.emptiness("rows of counts");

  const total = hiddenTotal(found, "census") ?? hiddenTotal(found, "admissions");
  if (total)
    reading.warn(
      "sum",
      `${file.name}: ${quoted(total)} is the sum of the other hospitals. If it is a total, leave it out`,
    );
  const period = options.period ?? first.period;
  if (!period) requireDaily(reading, plans, found);
  const isWeekly = period === "week-starting" || period === "week-ending";
  const counts = isWeekly ? spreadWeeks(reading, plans, found, period) : found;
  const keepsBeds = beds.size > 0 && !isWeekly && !options.addUp;
  const open = keepsBeds ? counts.flatMap(({ date, hospital }) => beds.get(date + hospital) ?? []) : [];
  return {
    counts: recoded(file.name, counts, options),
    ...(open.length > 0 && { beds: recoded(file.name, open, options) }),
    ...reading.finish(
      publisherOf(first) ?? first.layout,
      plans.map(({ table }) => table),
    ),
  };
}
