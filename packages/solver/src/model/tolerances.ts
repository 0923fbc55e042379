// The kernel compiles this file too.

/** A cell that lacks less than this is not short. */
export const TOLERANCE = 1e-6;
/** Total shortages closer than this are the same, and cost decides. */
export const SAME_SHORTAGE = 1e-5;
