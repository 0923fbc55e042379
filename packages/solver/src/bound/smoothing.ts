// The kernel compiles this file too.

/** The weight of the newest subgradient in its running mean, and in its running square. It flips sign most rounds. */
export const MEAN_MEMORY = 0.2;
export const SPREAD_MEMORY = 0.02;
