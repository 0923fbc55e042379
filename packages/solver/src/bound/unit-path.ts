import type { CompiledUnit } from "../model/instance.ts";
import { copyFloats, copyUnit, kernel, readFloats } from "../search/kernel.ts";

/** The cheapest schedule for one unit that is paid for its beds, by day. Its value is its cost less the pay. */
export function cheapestSchedule(unit: CompiledUnit, pay: Float64Array): { value: number; beds: Float64Array } {
  kernel.reset(0);
  const beds = kernel.newArray(pay.byteLength);
  const value = kernel.cheapestSchedule(copyUnit({ ...unit, hospital: 0 }), copyFloats(pay), beds);
  return { value, beds: readFloats(beds) };
}
