import { addDays, type DailyCount, daysBetween, type IsoDate, isoDateSchema, laterOf } from "@surgeplan/domain";
import { adviceSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { type AdviceRequest, gatherRequest } from "../advice/inputs.ts";
import { tallySchema } from "../advice/scorecard.ts";
import { defineJobKind, type JobFacts, recordFinished } from "../jobs/job-kind.ts";
import { findAuthority } from "./find-authority.ts";

const REPLAY_DAYS = 42;
const SHORTEST_REPLAY_DAYS = 7;
/** The history that the first forecast of a replay learns from. */
const RUN_UP_DAYS = 21;
const DAYS_AFTER_PEAK = 14;

const requestSchema = z.object({ authorityId: z.uuid(), date: isoDateSchema });
const waySchema = tallySchema.extend({ loss: z.number() });

export const previewSchema = z.object({
  /** What the terms would advise on the day that they were drafted. */
  advice: adviceSchema,
  replay: z.object({ start: isoDateSchema, days: z.int(), advice: waySchema, marginRule: waySchema }).nullable(),
  /** Why there is no replay. */
  noReplay: z.string().nullable(),
});
export type Preview = z.output<typeof previewSchema>;

interface Stretch {
  start: IsoDate;
  days: number;
}

/** The weeks around the history's busiest day. `counts` are in order of date. */
function busiestStretch(counts: readonly DailyCount[], today: IsoDate): Stretch | undefined {
  const load = new Map<IsoDate, number>();
  for (const { date, census, admissions } of counts) {
    if (date < today) load.set(date, (load.get(date) ?? 0) + (census ?? admissions ?? 0));
  }
  const dates = [...load.keys()];
  const [peak] = dates.toSorted((one, other) => (load.get(other) ?? 0) - (load.get(one) ?? 0));
  if (!peak) return undefined;
  const earliest = addDays(dates[0] ?? peak, RUN_UP_DAYS);
  const latest = dates.at(-1) ?? peak;
  const end = addDays(peak, Math.min(DAYS_AFTER_PEAK, daysBetween(peak, latest)));
  const start = laterOf(earliest, addDays(end, 1 - REPLAY_DAYS));
  const days = Math.min(REPLAY_DAYS, daysBetween(start, latest) + 1);
  return days < SHORTEST_REPLAY_DAYS ? undefined : { start, days };
}

interface PreviewInput {
  request: AdviceRequest;
  /** The replay keeps to the units that the terms allow. */
  replay: (Stretch & Pick<AdviceRequest, "units">) | undefined;
}

async function prepare(reading: Reading, job: JobFacts<z.output<typeof requestSchema>>): Promise<PreviewInput> {
  const { authorityId, date } = job.request;
  const { terms } = await findAuthority(reading, authorityId);
  const { request } = await gatherRequest(reading, job.groupId, terms, date);
  const units = request.units
    .filter(({ level }) => level <= (terms.maxLevel ?? level))
    .filter(({ hospital, unit }) => !terms.barredUnits.some((one) => one.hospital === hospital && one.unit === unit))
    .map((unit) => ({ ...unit, open: unit.level === 0 }));
  const stretch = busiestStretch(request.counts, date);
  return { request, replay: stretch && { ...stretch, units } };
}

export const previewJob = defineJobKind({
  name: "preview",
  title: "a preview of an authority",
  lane: "long",
  request: requestSchema,
  prepare,
  store: recordFinished<Preview>,
});
