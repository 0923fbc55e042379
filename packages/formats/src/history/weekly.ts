import { addDays, type DailyCount, dayNumber } from "@surgeplan/domain";
import { wordsOf } from "../cells/words.ts";
import { MEASURES, type Measure } from "../options.ts";
import { OpenQuestion } from "../question.ts";
import { checkRowCount } from "../source/sheet.ts";
import type { Reading } from "../table/reading.ts";
import { listed, quoted } from "../wording.ts";
import type { TablePlan } from "./table-plan.ts";

const WEEK = 7;
const WEEKLY_FIGURE =
  /\b(weekly|(per|last|past|previous|prior|this) (week|wk)|(last|past)?7 ?(days?|d|tagen?|jours|j|dias|giorni|dagen|dni)|seven days?|hebdo\w*|wochen\w*|semanal\w*|settimanal\w*)\b/;
const WEEKLY_DATE = /week|semaine|semana|woche|settimana/;

/** The days from each figure to the same hospital's next. */
function stepsBetween(counts: DailyCount[], measure: Measure): number[] {
  const days = new Map<string, number>();
  const dayOf = ({ date }: DailyCount): number => days.get(date) ?? days.set(date, dayNumber(date)).get(date) ?? 0;
  const reported = counts.filter((count) => count[measure] !== null);
  return reported.flatMap((count, at) => {
    const next = reported[at + 1];
    return next?.hospital === count.hospital ? dayOf(next) - dayOf(count) : [];
  });
}

function share(steps: number[], test: (step: number) => boolean): number {
  return steps.filter(test).length / Math.max(1, steps.length);
}

function weeklyEvidence(plans: TablePlan[], steps: number[]): string | undefined {
  const figureNames = plans.flatMap(({ table, figures, measuresByLabel }) => [
    ...figures.map(({ column }) => table.names[column] ?? ""),
    ...(measuresByLabel?.keys() ?? []),
  ]);
  const weeklyFigure = figureNames.find((name) => WEEKLY_FIGURE.test(wordsOf(name)));
  if (weeklyFigure) return `the column ${quoted(weeklyFigure)}`;
  if (steps.includes(WEEK) && share(steps, (step) => step % WEEK === 0) >= 0.7) return "the dates are 7 days apart";
  const weeklyDate = plans
    .map(({ table }) => table.names[table.at.date ?? -1] ?? "")
    .find((name) => WEEKLY_DATE.test(wordsOf(name)));
  return weeklyDate && !steps.includes(1) ? `the column ${quoted(weeklyDate)}` : undefined;
}

function isOnlyAdmissionsWeekly({ table: { at, names } }: TablePlan): boolean {
  const isWeekly = (column = -1): boolean => WEEKLY_FIGURE.test(wordsOf(names[column] ?? ""));
  return isWeekly(at.admissions) && at.census !== undefined && !isWeekly(at.census);
}

/** Stops weekly or monthly figures from passing for daily ones. */
export function requireDaily(reading: Reading, plans: TablePlan[], counts: DailyCount[]): void {
  const daily = { label: "Each figure is for one day only", answer: { period: "day" as const } };
  const stepsOf = MEASURES.map((measure) => stepsBetween(counts, measure));
  // A weekly census beside daily admissions is only a series with gaps; weekly admissions are sums.
  const steps = stepsOf.find((some) => some.length > 0) ?? [];
  const evidence = weeklyEvidence(plans, steps);
  if (evidence) {
    const mapping = plans.flatMap(({ table }) =>
      MEASURES.flatMap((measure) =>
        table.at[measure] === undefined ? [] : `${measure} in ${quoted(table.names[table.at[measure]] ?? "")}`,
      ),
    );
    throw new OpenQuestion(reading.fileName, {
      about: "period",
      text:
        `these figures are weekly (${evidence}), and a history needs daily counts. ` +
        (mapping.length > 0 ? `It has ${listed([...new Set(mapping)])}. ` : "") +
        "As they are, they can be loaded as covariates, to help a forecast. For a rough history, " +
        "each week can be spread evenly over its days, which hides peaks and weekends",
      choices: [
        { label: "Spread each week over the 7 days that start on its date", answer: { period: "week-starting" } },
        { label: "Spread each week over the 7 days that end on its date", answer: { period: "week-ending" } },
        daily,
        ...(plans.some(isOnlyAdmissionsWeekly)
          ? [{ label: "Leave the admissions out", answer: { columns: { admissions: null } } }]
          : []),
      ],
    });
  }
  const onMonthEnds = counts.every(({ date }) => date.endsWith("-01") || addDays(date, 1).endsWith("-01"));
  if (steps.length >= 2 && onMonthEnds && share(steps, (step) => step >= 28 && step <= 31) >= 0.7) {
    const text = "these figures are a month apart, and a history needs daily counts. Export one row for each day";
    throw new OpenQuestion(reading.fileName, { about: "period", text, choices: [daily] });
  }
}

function mean(values: (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? Number((known.reduce((a, b) => a + b) / known.length).toFixed(3)) : null;
}

/** Daily estimates from weekly admissions and a weekly level of census. Where weeks overlap, a day takes their mean. */
export function spreadWeeks(
  reading: Reading,
  plans: TablePlan[],
  weeks: DailyCount[],
  period: "week-starting" | "week-ending",
): DailyCount[] {
  checkRowCount(reading.fileName, weeks.length * WEEK);
  const says = (measure: Measure, words: RegExp): boolean =>
    plans.some(({ table }) => words.test(wordsOf(table.names[table.at[measure] ?? -1] ?? "")));
  const divisors = {
    admissions: says("admissions", /\b(avg|average|mean)\b/) ? 1 : WEEK,
    census: says("census", /\bsum\b|(patient|bed) days/) ? WEEK : 1,
  };
  const first = period === "week-ending" ? 1 - WEEK : 0;
  // Beside a rolling sum of admissions, a census that is there each day is left as it is.
  const isCensusDaily =
    !says("census", WEEKLY_FIGURE) && share(stepsBetween(weeks, "census"), (step) => step === 1) > 0.7;
  reading.warn(
    "weekly",
    `${reading.fileName}: weekly figures were spread evenly over their days, so these counts are estimates`,
  );
  return [...Map.groupBy(weeks, ({ hospital }) => hospital)].flatMap(([hospital, own]) => {
    const days = own.flatMap((week) =>
      Array.from({ length: WEEK }, (_, day) => ({ week, date: addDays(week.date, first + day) })),
    );
    return [...Map.groupBy(days, ({ date }) => date)].map(([date, covering]) => {
      const estimate = (measure: Measure): number | null =>
        mean(covering.map(({ week }) => (week[measure] === null ? null : week[measure] / divisors[measure])));
      const ownCensus = covering.find(({ week }) => week.date === date)?.week.census ?? null;
      return {
        date,
        hospital,
        admissions: estimate("admissions"),
        census: isCensusDaily ? ownCensus : estimate("census"),
      };
    });
  });
}
