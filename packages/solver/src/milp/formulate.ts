import { SAME_SHORTAGE } from "../model/evaluate.ts";
import type { Instance, Solution } from "../model/instance.ts";
import { formulatePool, formulateRoutes, pooledPrice } from "./formulate-transfers.ts";
import { formulateWards } from "./formulate-wards.ts";
import { addTo, constant, difference, Programme, type Sum, valueAt } from "./programme.ts";

export interface Formulation {
  programme: Programme;
  /** Rounds to whole decisions. Their value is always worked out again, never taken from the solver. */
  read(values: Float64Array): Solution;
}

export interface Style {
  /** The total shortage that a plan may have. */
  shortage: number;
  /** The rules as stated, with none of the forms that make them smaller. */
  plain?: boolean;
  /** Parts of patients may be moved. This gives a bound, not a plan. */
  fractionalTransfers?: boolean;
}

/** The least cost among plans with no more than the given shortage. */
export function formulateCost(instance: Instance, start: Solution, style: Style): Formulation {
  const programme = new Programme();
  const whole = !style.fractionalTransfers;
  const price = style.plain ? undefined : pooledPrice(instance);
  const flows =
    price === undefined
      ? formulateRoutes(programme, instance, start.transfers, whole)
      : formulatePool(programme, instance, start.transfers, price, whole);
  const shortage = constant(0);
  const usable = instance.sites.flatMap((_, site) => {
    const rows = formulateWards(programme, instance, site, start.usable, !style.plain);
    for (const [day, lack] of formulateBeds(programme, instance, site, rows, flows.net).entries()) {
      if (style.shortage > 0) addTo(shortage, programme.atLeast(`shortage_${site}_${day}`, [lack]), 1);
      else programme.require(lack, -Infinity, 0);
    }
    return rows.flat();
  });
  programme.require(shortage, -Infinity, style.shortage + SAME_SHORTAGE / 2);
  programme.charge(constant(instance.fixedCost), 1);
  return {
    programme,
    read: (values) => ({
      usable: Uint8Array.from(usable, (choice) => Math.round(valueAt(choice, values))),
      transfers: flows.read(values),
    }),
  };
}

/** The least shortage. `start` has every unit open, which cannot hurt, so only transfers are left to choose. */
export function formulateShortage(instance: Instance, start: Solution): Formulation {
  const { network, days, maxOccupancy, mostBeds } = instance;
  const unpriced = { ...instance, network: { ...network, routeCost: network.routeCost.map(() => 0), adoptedDays: 0 } };
  const programme = new Programme();
  const flows =
    pooledPrice(unpriced) === undefined
      ? formulateRoutes(programme, unpriced, start.transfers, true)
      : formulatePool(programme, unpriced, start.transfers, 0, true);
  for (const [cell, beds] of mostBeds.entries()) {
    const [site, day] = [Math.floor(cell / days), cell % days];
    const lack = difference(loadOn(instance, site, day, flows.net), constant(maxOccupancy * beds));
    programme.charge(programme.atLeast(`shortage_${site}_${day}`, [lack]), 1);
  }
  return { programme, read: (values) => ({ usable: start.usable, transfers: flows.read(values) }) };
}

/** Charges for displacement and uneven load, and returns each day's load less its capacity [1b, 4b, 4c]. */
export function formulateBeds(
  programme: Programme,
  instance: Instance,
  site: number,
  rows: Sum[][],
  net: Sum[],
): Sum[] {
  const { days, wards, maxOccupancy, unevenLoadCost, fairLoad } = instance;
  const { wards: members, freeBeds, displacementCost } = instance.sites[site]!;
  return Array.from({ length: days }, (_, day) => {
    const load = loadOn(instance, site, day, net);
    const beds = members.reduce((sum, k, i) => addTo(sum, rows[i]![day]!, wards[k]!.beds[day]!), constant(0));
    const chargeExcess = (name: string, amount: Sum, limit: number, price: number): void => {
      if (price === 0) return;
      programme.charge(programme.atLeast(`${name}_${site}_${day}`, [difference(amount, constant(limit))]), price);
    };
    chargeExcess("displaced", beds, freeBeds[day]!, displacementCost);
    chargeExcess("uneven", load, fairLoad[site * days + day]!, unevenLoadCost);
    return addTo(load, beds, -maxOccupancy);
  });
}

/** Equation 5. */
function loadOn(instance: Instance, site: number, day: number, net: Sum[]): Sum {
  const cell = site * instance.days + day;
  const load = constant(instance.load[cell]!);
  const { stay } = instance.sites[site]!;
  for (let ago = 0; ago <= day && ago < stay.length; ago++) addTo(load, net[cell - ago]!, stay[ago]!);
  return load;
}
