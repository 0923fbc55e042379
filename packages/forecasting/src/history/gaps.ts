import { interpolated, isKnown, meanOver, type Series } from "../math/series.ts";

/** Daily admissions are noisy, so a gap takes the mean of the week around it rather than of its two neighbours. */
export function filledAdmissions(admissions: Series): number[] {
  return interpolated(
    admissions.map((value, day) => (isKnown(value) ? value : meanOver(admissions, day - 3, day + 3))),
  );
}
