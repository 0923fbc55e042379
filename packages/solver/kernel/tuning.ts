// How often each kind of move is drawn. `src/tuning.ts` has the engine's other constants, and what to do after a change.
//
// Most proposals are small, since those are most often taken; the large ones carry the search between shapes of plan.

// Moves anywhere in a unit's days. A draw below each of the first three flips: a few days at one end of a run; all to
// one side of a day; a stretch inside. Above them it flips the whole run.
export const FLIP_EDGE = 0.45;
export const FLIP_SIDE = 0.63;
export const FLIP_INNER = 0.76;
/** How often a flip is tried with no other unit making up for it. */
export const ALONE_AT_EDGE = 0.6;
export const ALONE_ELSEWHERE = 0.25;
/** How readily a unit that is not in use is drawn. Most units of a large hospital are never worth opening. */
export const IDLE_FIRST = 0.15;
export const IDLE_PARTNER = 0.8;
/** How often two units trade exactly the same days, and how often a third joins in to match their beds. */
export const EXACT_SWAP = 0.55;
export const THIRD_UNIT = 0.35;
export const PARTNER_TRIES = 6;

// Moves at the ends of a spell. A draw below each of the first three picks that kind; above them, another unit takes
// the whole spell.
export const TRIM = 0.175;
export const STRETCH = 0.35;
export const TRADE = 0.7;
/** The most units drawn in search of a partner, and how many that suit are compared. */
export const PARTNER_DRAWS = 12;
export const PARTNERS_COMPARED = 3;

// Relief: a shortage that a transfer mends soon is not left to be mended by opening a unit.
/** Of the moves that change transfers. */
export const RELIEF_SHARE = 0.3;
/** Patients who arrived longer ago have mostly left. */
export const RELIEF_DAYS_BEFORE = 6;
/** How often a transfer of about that day is turned to the purpose, and the most draws to find one. */
export const RELIEF_REUSE = 0.5;
export const RELIEF_DRAWS = 16;
/** How often one that comes to the hospital is dropped, and not sent elsewhere. */
export const RELIEF_CANCEL = 0.3;

// Other changes to transfers. A draw below each of the first six picks that kind; above them, two change together.
export const ADD = 0.1;
export const COPY = 0.18;
export const DROP = 0.35;
export const REDATE = 0.6;
export const NEW_RECEIVER = 0.75;
export const NEW_SENDER = 0.9;
/** A transfer is usually there for one day's peak, so it keeps its day or moves only a little. */
export const SAME_DAY = 0.7;
export const NEAR_DAY = 0.8;
export const FARTHEST_DAYS = 12;

/** Keeps the search for least shortage from spending transfers that relieve nobody. */
export const NUDGE = 1e-7;
