// Days here are day numbers, counted from 1970-01-01.

const MS_PER_DAY = 86_400_000;

/** The days around Christmas on which wards empty and fill again, counted from Christmas Day. */
export const CHRISTMAS_DIP = { first: -6, days: 16 };

function dayOf(year: number, month: number, date: number): number {
  return Date.UTC(year, month - 1, date) / MS_PER_DAY;
}

function yearOf(day: number): number {
  return new Date(day * MS_PER_DAY).getUTCFullYear();
}

/** 0 is Sunday. */
export function weekdayOf(day: number): number {
  return (((day + 4) % 7) + 7) % 7;
}

/** The Christmas Day nearest to `day`. */
export function christmasNear(day: number): number {
  return dayOf(yearOf(day - 176), 12, 25);
}

/** By Gauss's rule for the Gregorian calendar, in Lichtenberg's form. */
export function easterSunday(year: number): number {
  const century = Math.floor(year / 100);
  const leapCorrection = Math.floor((3 * century + 3) / 4);
  const moonShift = 15 + leapCorrection - Math.floor((8 * century + 13) / 25);
  const cycleYear = year % 19;
  const moonAge = (19 * cycleYear + moonShift) % 30;
  const fullMoon = dayOf(year, 3, 21 + moonAge - Math.floor((moonAge + Math.floor(cycleYear / 11)) / 29));
  return fullMoon + 7 - weekdayOf(fullMoon);
}

/** The public holidays that most countries with such data share: New Year's Day, Easter Monday and Christmas Day. */
export function sharedHolidays(from: number, to: number): number[] {
  const holidays: number[] = [];
  for (let year = yearOf(from); year <= yearOf(to); year++) {
    holidays.push(dayOf(year, 1, 1), easterSunday(year) + 1, dayOf(year, 12, 25));
  }
  return holidays;
}
