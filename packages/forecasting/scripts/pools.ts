import type { History } from "../src/history/history.ts";
import { seededRandom } from "../src/math/random.ts";
import { type Series, times } from "../src/math/series.ts";
import { simulatedSystem } from "../src/synthetic/systems.ts";
import { examplesOf, reportingOnly } from "./examples.ts";
import { sourceNamed, systemsOf } from "./sources.ts";
import type { Pool } from "./train.ts";

export const SIMULATED = { name: "synthetic", systems: 250, share: 3 };
/** The share of a source's examples that are shown with only a census, and again with only admissions. */
const SHARE_WITH_ONE_SERIES = 0.15;

/** A source's examples: as reported, and as if it had reported only one of its two series. */
export function poolsOf(name: string, folder: string, christmasDip: Series): Pool[] {
  const source = sourceNamed(name);
  const systems = source ? systemsOf(source, folder) : times(SIMULATED.systems, simulatedSystem);
  const { share } = source ?? SIMULATED;
  const random = seededRandom(1);
  const pool = (histories: History[], everyDays: number, part: number): Pool => ({
    examples: histories.flatMap((history) => examplesOf(history, { everyDays, christmasDip, random })),
    share: share * part,
  });
  // No step is a multiple of 7, so that every weekday is seen.
  const partial = (["census", "admissions"] as const).map((target) =>
    pool(
      systems.flatMap((history) => reportingOnly(target, history)),
      source ? 5 : 15,
      SHARE_WITH_ONE_SERIES,
    ),
  );
  return [pool(systems, source ? 2 : 5, 1), ...partial].filter(({ examples }) => examples.length > 0);
}
