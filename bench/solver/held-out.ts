import type { Problem } from "@surgeplan/domain";
import { syntheticRegion } from "./synthetic-region.ts";

/** Synthetic regions for judging the engine. None of its settings may be chosen by how it does on these. */
export function heldOutRegions(): Record<string, Problem> {
  const small = syntheticRegion({ hospitals: 4, unitsEach: 7, days: 42, seed: 11 });
  const spread = syntheticRegion({ hospitals: 12, unitsEach: 15, days: 42, seed: 12 });
  return {
    "4 hospitals, 28 units, baseline may shut": { ...small, keepBaselineOpen: false },
    "12 hospitals, 180 units, priced by distance": {
      ...spread,
      transfers: spread.transfers && { ...spread.transfers, maxKm: 250, costPerKm: 0.01 },
    },
    "10 hospitals, 120 units, ordered": {
      ...syntheticRegion({ hospitals: 10, unitsEach: 12, days: 35, seed: 13 }),
      ordered: true,
    },
    "8 hospitals, 80 units, overwhelmed": syntheticRegion({
      hospitals: 8,
      unitsEach: 10,
      days: 35,
      seed: 14,
      surge: 4.5,
    }),
  };
}
