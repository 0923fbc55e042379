// What databases put where there is no time yet.
import { DAY_MINUTES, type Minute } from "../stays/wall-clock.ts";

/** Measured from a real time, since anonymised records are often moved a century on. */
const FAR_OFF_MINUTES = 50 * 365 * DAY_MINUTES;

/** The zero of a calendar, such as 1899-12-30, or the last of its years. */
export function isPlaceholderDate(year: string, month: string, day: string): boolean {
  return year <= "1900" || year === "9999" || `${year}${month}${day}` === "19700101";
}

/** Such as 2099-12-31. */
export function isFarOff(time: Minute, real: Minute): boolean {
  return time - real > FAR_OFF_MINUTES;
}
