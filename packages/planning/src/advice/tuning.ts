/**
 * The advice's own constants. They were chosen on the surges of `bench/advice/tuning-surges.ts`, which are not those
 * that it is scored on. `npm run bench advice tuning` tries others.
 */
export const TUNING = {
  /** Units of each kind that are tried as the next to open, or to stand down. */
  unitsTried: 4,
  /** Undoing yesterday's action has to save this share of the unit's daily cost. */
  reversal: 0.1,
  /** A teardown has to be paid sooner or later, so standing down today is charged only this share of it. */
  teardownWeight: 0.3,
  /** A unit that is open on the last day is worth what opening it costs, but no more than this many days of running it. */
  salvageDays: 8,

  /** At the usual prices, a patient-day costs this many surge bed-days in the charge for doubt. See `Strain`. */
  doubtPrice: 6.4,
  /** That grows as this power of the price of a missing bed. */
  doubtPricePower: 0.3,
  /** The scale of the doubt, in the forecast's standard errors. */
  doubt: 1.35,
  /** On the days that later mornings will decide, the doubt is this many times as wide, and costs this share. */
  laterDoubt: 3.3,
  laterWeight: 0.21,
  /** How far today's count revises the forecast, and each later one, in standard errors of one day. */
  newsToday: 1.8,
  laterNews: 0.7,
  /** Doubt and news grow at this rate with the standard errors by which the system is expected to rise in a week. */
  widerWhenRising: 0.37,

  /** Each day's notice adds this share of a day's diverting to the patients who can be away, up to `noticeDays`. */
  divertibleByDay: 0.8,
  noticeDays: 3,
  /** The share of a transfer's cost that one day of overflow bears, since the patient stays away for more. */
  transferShare: 0.8,
  /** The transfers that a day is expected to want: this share of the hospitals' daily errors, and as many as lately. */
  scarceAt: 0.035,

  /** Orders count what a patient adds to the days ahead this many times over, since `laterWeight` discounts those days. */
  patientWeight: 1.7,
  /** An early move is ordered only if it is expected to gain this share of a transfer's cost. */
  leastGain: 0.1,

  /** In standard errors of today's forecast: a fall that waits to be confirmed, and a rise that overrules the forecast. */
  steepFall: 2.2,
  steepRise: 1,
};
export type Tuning = typeof TUNING;
