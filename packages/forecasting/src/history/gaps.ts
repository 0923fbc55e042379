import { interpolated, isKnown, meanOver, type Series } from "../math/series.ts";

/** Daily admissions are noisy, so a gap takes the mean of the week around it, or at the end of the last week reported. */
export function filledAdmissions(admissions: Series): number[] {
  const last = admissions.findLastIndex(isKnown);
  const weekAround = (day: number): number =>
    day > last ? meanOver(admissions, last - 6, last) : meanOver(admissions, day - 3, day + 3);
  return interpolated(admissions.map((value, day) => (isKnown(value) ? value : weekAround(day))));
}
