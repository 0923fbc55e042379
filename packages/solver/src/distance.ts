import type { Hospital } from "@surgeplan/domain";

type Placed = Pick<Hospital, "location">;

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

/** Great-circle distance; 0 unless both hospitals have a location. */
export function kilometresBetween({ location: a }: Placed, { location: b }: Placed): number {
  if (!a || !b) return 0;
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const across = Math.cos(a.latitude * RADIANS) * Math.cos(b.latitude * RADIANS) * haversine(b.longitude - a.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine(b.latitude - a.latitude) + across)));
}
