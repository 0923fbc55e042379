/** Changes whenever the same problem, seed and work limit could give a different plan. */
export const ENGINE_VERSION = "1.5.0";
