import { dayNumber } from "@surgeplan/domain";
import { CHRISTMAS_DIP, christmasNear } from "../src/calendar/holidays.ts";
import { weekdayPattern } from "../src/calendar/weekday.ts";
import type { History } from "../src/history/history.ts";
import { withoutOddDays } from "../src/history/odd-days.ts";
import { at, interpolated, meanOver, rounded, sumByDay, times } from "../src/math/series.ts";

/** The census around Christmas over a straight line from the week before to the week after, weekdays apart. */
export function fitChristmasDip(winter: readonly History[]): number[] {
  const [history] = winter;
  if (!history) return [];
  const hospitals = winter.flatMap((system) => withoutOddDays(system).hospitals);
  const census = sumByDay(
    hospitals.map((hospital) => interpolated(hospital.census)),
    history.days,
  );
  const start = dayNumber(history.start);
  const first = christmasNear(start) - start + CHRISTMAS_DIP.first;
  const after = first + CHRISTMAS_DIP.days;
  const weekday = weekdayPattern(census.map((patients, day) => (day >= first && day < after ? Number.NaN : patients)));
  const logs = census.map((patients, day) => Math.log(patients / weekday(day)));
  const earlier = meanOver(logs, first - 7, first - 1);
  const later = meanOver(logs, after, after + 6);
  return times(CHRISTMAS_DIP.days, (day) => {
    const usual = earlier + ((later - earlier) * (day + 4)) / (CHRISTMAS_DIP.days + 7);
    return rounded(at(logs, first + day) - usual);
  });
}
