import type { ForecastTarget } from "@surgeplan/domain";
import { type History, windowOf } from "../src/history/history.ts";
import { KNOTS } from "../src/learned/fit-schema.ts";
import { seededRandom } from "../src/math/random.ts";
import { type Series, times } from "../src/math/series.ts";
import { TARGETS } from "../src/models/model.ts";
import { examplesOf } from "./examples.ts";
import type { Pool } from "./train.ts";

/** Systems to learn from. */
export interface Material {
  systems: History[];
  /** Its share of the training examples, before they are scaled to add up to 1. */
  share: number;
  /** Days between examples. Never a multiple of 7, so that every weekday is seen. */
  everyDays: number;
  undated?: boolean;
}

/** Many systems start to keep counts when a surge does, so each is also shown as if it had started every six weeks. */
const LATE_START = { everyDays: 43, mostDays: 56, share: 0.3 };
/** Beside the examples with both series, the share with only one. They take fewer days. */
const ONE_SERIES = { census: 0.3, admissions: 0.2, fewerDays: 3 };

/** The same system, had it reported only `target`; nothing if that is all that it does report. */
function reportingOnly(target: ForecastTarget, history: History): History[] {
  const other = target === "census" ? "admissions" : "census";
  const reportsBoth = TARGETS.every((one) => history.hospitals.some((hospital) => hospital[one].some((n) => n > 0)));
  const hospitals = history.hospitals.map((one) => ({ ...one, [other]: one[other].map(() => Number.NaN) }));
  return reportsBoth ? [{ ...history, hospitals }] : [];
}

function lateStarts(history: History, random: () => number): History[] {
  const days = LATE_START.mostDays + Math.max(...KNOTS);
  const first = Math.floor(LATE_START.everyDays * random());
  return times(Math.floor((history.days - first) / LATE_START.everyDays), (start) => {
    const from = first + start * LATE_START.everyDays;
    const last = Math.min(history.days, from + days) - 1;
    return windowOf(history, last, last + 1 - from);
  });
}

/** Examples of the systems as they reported, and as if they had started later or reported only one of their series. */
export function poolsOf({ systems, share, everyDays, undated = false }: Material, christmasDip: Series): Pool[] {
  const random = seededRandom(1);
  const views = [
    { histories: systems, share, everyDays, mostDays: Number.POSITIVE_INFINITY },
    {
      histories: systems.flatMap((history) => lateStarts(history, random)),
      share: share * LATE_START.share,
      everyDays: 2 * everyDays,
      mostDays: LATE_START.mostDays,
    },
  ];
  const partial = views.flatMap((view) =>
    TARGETS.map((target) => ({
      ...view,
      histories: view.histories.flatMap((history) => reportingOnly(target, history)),
      share: view.share * ONE_SERIES[target],
      everyDays: view.everyDays * ONE_SERIES.fewerDays,
    })),
  );
  return [...views, ...partial]
    .map(({ histories, share, ...days }) => ({
      examples: histories.flatMap((history) => examplesOf(history, { ...days, christmasDip, undated, random })),
      share,
    }))
    .filter(({ examples }) => examples.length > 0);
}
