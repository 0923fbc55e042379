/** An invented hospital. Units are `[beds, level]`, in the order in which they would open. */
export interface Profile {
  name: string;
  /** Kilometres east and north of the region's centre. */
  offset: [number, number];
  meanStayDays: number;
  /** Expected census at the height of today's surge, over baseline beds. */
  peakStrain: number;
  /** Days by which this hospital's surge trails the region's. */
  delay: number;
  units: [beds: number, level: number][];
}

// biome-ignore format: one hospital a row
export const FIVE_HOSPITALS: Profile[] = [
  { name: "Alder University Hospital", offset: [6, 3], meanStayDays: 10.5, peakStrain: 1.95, delay: 0,
    units: [[14, 0], [8, 1], [10, 2], [12, 3]] },
  { name: "Birch Community Hospital", offset: [-24, -19], meanStayDays: 9, peakStrain: 0.65, delay: 3,
    units: [[18, 0], [10, 1], [12, 2]] },
  { name: "Cedar Medical Center", offset: [0, 0], meanStayDays: 12.5, peakStrain: 0.7, delay: 2,
    units: [[24, 0], [16, 0], [12, 0], [16, 1], [20, 2], [18, 2], [24, 3], [28, 4]] },
  { name: "Hazel General Hospital", offset: [-15, 8], meanStayDays: 10, peakStrain: 1.6, delay: -2,
    units: [[12, 0], [8, 1], [8, 2], [12, 3]] },
  { name: "Willow Memorial Hospital", offset: [11, -21], meanStayDays: 9.5, peakStrain: 1.1, delay: 4,
    units: [[12, 0], [6, 2], [12, 4]] },
];

// biome-ignore format: one hospital a row
export const TWO_HOSPITALS: Profile[] = [
  { name: "Juniper Hospital", offset: [0, 0], meanStayDays: 8, peakStrain: 1.5, delay: 0,
    units: [[10, 0], [6, 1], [8, 2]] },
  { name: "Rowan District Hospital", offset: [14, 9], meanStayDays: 7, peakStrain: 0.6, delay: 3,
    units: [[16, 0], [8, 1]] },
];
