/**
 * The advice's own constants. They were chosen on the surges of `bench/advice/tuning-surges.ts`, which are not those
 * that it is scored on. `npm run bench advice tuning` tries others.
 */
export const TUNING = {
  /** Futures for each hospital. An odd number, so that one is the middle. */
  futures: 7,
  /** Units of each kind that are tried as the next to open, or to stand down. */
  unitsTried: 4,
  /** A future knows its whole course from tomorrow, which overrates waiting, so far-off news counts for less. */
  farNews: 0.8,
  /** Diverting day after day corrects a forecast's error. A day's diverting as large as a day's error cuts it by this share. */
  steadiedByDiverting: 0.2,
  /** Where patients can be diverted, beds are chosen at this share of a missing one's price. It offsets the caution in `divertible`. */
  shortageWeight: 0.7,
  /** Undoing yesterday's action has to save this share of the unit's daily cost. */
  reversal: 0.1,

  /** The share of the daily limit that is counted on: arrivals and free beds do not always meet. */
  divertible: 0.85,
  /** What each day's notice adds to that, up to `noticeDays`. */
  divertibleByDay: 0.6,
  noticeDays: 3,
  /** The share of a transfer's cost that one day of overflow bears, since the patient stays away for more. */
  transferShare: 0.7,
  /** When one hospital is surprised, its neighbours are taken to be, by this share of their own error. */
  commonError: 0.7,
  /** The transfers that a day is expected to want: this share of the hospitals' daily errors, */
  scarceAt: 0.05,
  /** and this share of those lately made in a day. */
  paceWeight: 0.7,

  /** The share of today's surprise that is left a day later. */
  persistence: 0.9,
  /** Until beds can be added, one more patient counts this many times over: real errors have long tails. */
  committedWeight: 3.6,
  /** A difference in the price of beds rests on a forecast of weeks, so it counts for only this share. */
  bedPriceWeight: 0.3,
  /** An early move is ordered only if it is expected to gain this share of a transfer's cost. */
  leastGain: 0.3,
  /** A receiver counts as comfortable until a patient costs it this many surge bed-days more than usual. */
  comfort: 0.6,
  /** A receiver is not named for its margin if it is this likely to have none. */
  hopeless: 0.9,

  /** In standard errors of today's forecast: a fall that waits to be confirmed, and a rise that overrules the forecast. */
  steepFall: 2.2,
  steepRise: 1,
};
export type Tuning = typeof TUNING;
