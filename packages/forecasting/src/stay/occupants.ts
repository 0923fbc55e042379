import { filledAdmissions } from "../history/gaps.ts";
import type { HospitalHistory } from "../history/history.ts";
import { at, interpolated, isKnown, type Series } from "../math/series.ts";
import { carryoverFrom, censusOn, impliedAdmissions } from "./census.ts";

/** Admissions for every day: the reported ones with their gaps filled or, without any, those that the census implies. */
export function modelledAdmissions({ admissions, census }: HospitalHistory, stay: Series): number[] {
  return admissions.some(isKnown) ? filledAdmissions(admissions) : impliedAdmissions(interpolated(census), stay);
}

/**
 * Of the patients admitted before day `start`, how many are in a bed on each of `days` days from then. It is anchored
 * on the last census reported before `start`; those admitted since then are added to it.
 */
export function carryoverAt(start: number, days: number, admissions: Series, census: Series, stay: Series): number[] {
  const anchor = census.findLastIndex((value, day) => day < start && isKnown(value));
  const skipped = start - anchor - 1;
  const counted = anchor < 0 ? uncounted(admissions, census, stay) : at(census, anchor);
  const since = admissions.slice(anchor + 1, start);
  return carryoverFrom(counted, admissions.slice(0, anchor + 1), stay, skipped + days)
    .slice(skipped)
    .map((patients, day) => patients + censusOn(skipped + day, since, stay));
}

/** With no census before the start: the patients in the first day's census whom its admissions do not explain. */
function uncounted(admissions: Series, census: Series, stay: Series): number {
  const first = census.findIndex(isKnown);
  if (first < 0) return 0;
  const share = at(carryoverFrom(1, [], stay, first + 1), first);
  return share > 0.1 ? Math.max(0, at(census, first) - censusOn(first, admissions, stay)) / share : 0;
}
