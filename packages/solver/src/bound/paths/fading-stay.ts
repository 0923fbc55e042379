import { type Instance, routeRoom } from "../../model/instance.ts";
import { TOLERANCE } from "../../model/tolerances.ts";

/**
 * How transfers change one hospital's load, in a form that needs no memory: each day keeps the share `kept` of
 * yesterday's change, and then rises or falls. A patient received adds `pulse[d]` to that move, `d` days later.
 * This is exact for any curve of stays. The nearer it is to geometric, the more of the pulse falls on its first day.
 */
export interface FadingStay {
  kept: number;
  pulse: Float64Array;
  /** By day: the limits of the change in load. */
  least: Float64Array;
  most: Float64Array;
}

const SHARES_TRIED = Array.from({ length: 200 }, (_, i) => 1 - i / 250);

export function fadingStayOf(instance: Instance, hospital: number): FadingStay {
  const { days, hospitals, network, load, mostBeds, maxOccupancy } = instance;
  const { stay } = hospitals[hospital]!;
  const pulseFor = (kept: number): Float64Array =>
    new Float64Array(stay.length + 1).map((_, d) => (stay[d] ?? 0) - kept * (stay[d - 1] ?? 0));
  const lengths = SHARES_TRIED.map((kept) => pulseFor(kept).reduce((sum, part) => sum + Math.abs(part), 0));
  const kept = SHARES_TRIED[lengths.indexOf(Math.min(...lengths))]!;

  const least = new Float64Array(days);
  const most = new Float64Array(days);
  const wholeBudget = network.budget * Math.max(0, ...stay);
  for (let day = 0, cell = hospital * days; day < days; day++, cell++) {
    const room = hospitals.reduce((sum, _, from) => sum + routeRoom(instance, from, hospital, day), 0);
    for (let d = 0; d < stay.length && day + d < days; d++) {
      least[day + d]! -= stay[d]! * network.sendLimit[cell]!;
      most[day + d]! += stay[d]! * room;
    }
    least[day] = Math.max(least[day]!, -wholeBudget);
    most[day] = Math.min(most[day]!, wholeBudget, maxOccupancy * mostBeds[cell]! - load[cell]! + TOLERANCE);
  }
  return { kept, pulse: pulseFor(kept), least, most };
}
