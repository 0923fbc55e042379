import { daysBetween } from "@surgeplan/domain";
import { type History, lastDate, lastReportedDay, windowOf } from "../history/history.ts";
import { withoutOddDays } from "../history/odd-days.ts";
import { addRow, noEquations, ridgeCoefficients } from "../math/ridge.ts";
import { at, clamp, interpolated, isKnown, meanOver, type Series, sumByDay, times, total } from "../math/series.ts";
import { OTHER_GROUPS } from "../tuning.ts";

/**
 * The system's patients, as the mean of the last three days: in beds, or admitted where no census is reported.
 * A hospital that has fallen behind is left out, since it would seem to have stopped growing.
 */
function levelsOf({ hospitals, days }: History): number[] {
  const target = hospitals.some(({ census }) => census.some(isKnown)) ? "census" : "admissions";
  const upToDate = hospitals.filter((hospital) =>
    hospital[target].slice(-1 - OTHER_GROUPS.mostDaysBehind).some(isKnown),
  );
  const patients = sumByDay(
    upToDate.map((hospital) => interpolated(hospital[target])),
    days,
  );
  return patients.map((_, day) => meanOver(patients, day - 2, day) + OTHER_GROUPS.cushion);
}

/** Another group's levels on the days of `own`, from nothing later; none if it has fallen behind. */
function levelsBeside(own: History, group: History): number[] {
  const today = daysBetween(group.start, lastDate(own));
  const last = lastReportedDay(group, today);
  if (last < 0 || today - last > OTHER_GROUPS.mostDaysBehind) return [];
  // A group that is a day behind is read a day late throughout, so that its past tells what such news is worth.
  const levels = levelsOf(withoutOddDays(windowOf(group, last, own.days)));
  return times(own.days, (day) => at(levels, levels.length - own.days + day));
}

/** Over a whole week, so that weekdays cancel. */
function weeklyGrowth(levels: Series): number[] {
  return levels.map((level, day) => Math.log(level / at(levels, day - 7)));
}

/** What `other` adds to the growth that this group's own last week foretells for its next. */
function leadOf(levels: Series, other: Series): number {
  const [own, theirs] = [weeklyGrowth(levels), weeklyGrowth(other)];
  const [alone, together] = [noEquations(1, 1), noEquations(2, 1)];
  for (const [day, growth] of own.entries()) {
    const row = [growth, at(theirs, day), at(own, day + 7)];
    if (!row.every(isKnown)) continue;
    const weight = 1 / (1 / at(levels, day) + OTHER_GROUPS.leastVariance);
    addRow(together, row, weight);
    addRow(alone, [growth, at(own, day + 7)], weight);
  }
  const { ridgePenalty, beyondSeen, mostLead } = OTHER_GROUPS;
  const [[byItself = 0] = []] = ridgeCoefficients(alone, ridgePenalty, [[0]]);
  const [[ownSlope = 0, theirSlope = 0] = []] = ridgeCoefficients(together, ridgePenalty, [[byItself, 0]]);
  const [ownNow, theirsNow] = [at(own, own.length - 1), at(theirs, theirs.length - 1)];
  // Growth far past any that the regression has seen is more likely a faulty report than news.
  const mostSeen = Math.max(0, ...theirs.slice(0, -beyondSeen.daysAgo).filter(isKnown).map(Math.abs));
  if (!(theirSlope > 0 && Math.abs(theirsNow) <= beyondSeen.factor * mostSeen)) return 0;
  const lead = (ownSlope - byItself) * ownNow + theirSlope * theirsNow;
  return clamp(lead, -mostLead, mostLead);
}

/**
 * For each day ahead, what the system's other patient groups add to this one's logarithm, as wards do to intensive
 * care. A group counts only as far as it has run ahead of this one, so one that is steady or follows adds nothing.
 */
export function leadOfOtherGroups(own: History, groups: readonly History[], days: number): number[] {
  const others = groups.map((group) => levelsBeside(own, group)).filter((levels) => levels.length > 0);
  if (others.length === 0) return times(days, () => 0);
  const levels = levelsOf(own);
  const leads = others.map((other) => leadOf(levels, other));
  // Groups that lead mostly bring the same news.
  const weekly = total(leads) / Math.max(1, leads.filter((lead) => lead !== 0).length);
  const { share, lastsDays } = OTHER_GROUPS;
  return times(days, (ahead) => (share * weekly * Math.min(ahead + 1, lastsDays)) / 7);
}
