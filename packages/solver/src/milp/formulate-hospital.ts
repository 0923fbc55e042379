import { FREE, type Instance, OPEN } from "../model/instance.ts";
import type { Flow } from "./formulate-transfers.ts";
import { formulateUnits } from "./formulate-units.ts";
import { addTo, constant, difference, type Programme, type Sum } from "./programme.ts";

export interface HospitalStyle {
  mayBeShort: boolean;
  /** The rules as stated, with none of the forms that make them smaller. */
  plain?: boolean | undefined;
}

/** One hospital's units, with beds for its load on each day [1b, 4b, 4c]. `flows` is by day. */
export function formulateHospital(
  programme: Programme,
  instance: Instance,
  hospital: number,
  flows: Flow[],
  start: Uint8Array,
  style: HospitalStyle,
): { usable: Sum[][]; shortage: Sum } {
  const { days, units, maxOccupancy, unevenLoadCost, fairLoad } = instance;
  const { units: members, freeBeds, displacementCost } = instance.hospitals[hospital]!;
  const usable = formulateUnits(programme, instance, hospital, start, !style.plain);
  const shortage = constant(0);
  for (let day = 0; day < days; day++) {
    const excess = (name: string, amount: Sum, limit: number): Sum =>
      programme.atLeast(`${name}_${hospital}_${day}`, [difference(amount, constant(limit))]);
    const load = loadOn(instance, hospital, day, flows);
    const beds = members.reduce((sum, k, i) => addTo(sum, usable[i]![day]!, units[k]!.beds[day]!), constant(0));
    if (displacementCost > 0) programme.charge(excess("displaced", beds, freeBeds[day]!), displacementCost);
    if (unevenLoadCost > 0) programme.charge(excess("uneven", load, fairLoad[hospital * days + day]!), unevenLoadCost);
    const lack = addTo(load, beds, -maxOccupancy);
    if (style.mayBeShort) addTo(shortage, excess("shortage", lack, 0), 1);
    else programme.require(lack, -Infinity, 0);
    if (!style.mayBeShort && flows[day]!.sent) requireOpenOrSend(programme, instance, hospital, day, flows, usable);
  }
  return { usable, shortage };
}

/** Equation 5. */
export function loadOn(instance: Instance, hospital: number, day: number, flows: Flow[]): Sum {
  const load = constant(instance.load[hospital * instance.days + day]!);
  const { stay } = instance.hospitals[hospital]!;
  for (let ago = 0; ago <= day && ago < stay.length; ago++) addTo(load, flows[day - ago]!.net, stay[ago]!);
  return load;
}

/**
 * A cut. Load beyond the units that must be open is either sent away or covered by others, and a unit can cover no more
 * than is left for it. Without this, a tenth of a large unit covers two patients at a tenth of the price.
 */
function requireOpenOrSend(
  programme: Programme,
  instance: Instance,
  hospital: number,
  day: number,
  flows: Flow[],
  usable: Sum[][],
): void {
  const { days, units, maxOccupancy } = instance;
  const { units: members, stay } = instance.hospitals[hospital]!;
  const capacity = (some: number[], rule: number): number =>
    some.reduce((sum, k) => (units[k]!.rule[day] === rule ? sum + maxOccupancy * units[k]!.beds[day]! : sum), 0);
  const excess = instance.load[hospital * days + day]! - capacity(members, OPEN);
  const cover = constant(0);
  let tighter = false;
  for (const [i, k] of members.entries()) {
    const earlier = units[k]!.needs.filter((j) => j < k);
    const left = Math.max(0, excess - capacity(earlier, FREE));
    addTo(cover, usable[i]![day]!, Math.min(left, capacity([k], FREE)));
    tighter ||= left < capacity([k], FREE);
  }
  if (excess <= 0 || !tighter) return;
  for (let ago = 0; ago <= day && ago < stay.length; ago++) addTo(cover, flows[day - ago]!.sent!, stay[ago]!);
  programme.require(cover, excess, Infinity);
}
