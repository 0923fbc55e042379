import type { Instance, Solution } from "../model/instance.ts";
import { SAME_SHORTAGE } from "../model/tolerances.ts";
import { formulateHospital, loadOn } from "./formulate-hospital.ts";
import { type FlowForm, type Flows, formulatePool, formulateRoutes, pooledPrice } from "./formulate-transfers.ts";
import { addTo, constant, difference, Programme, valueAt } from "./programme.ts";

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

function formulateFlows(
  programme: Programme,
  instance: Instance,
  start: Solution,
  form: FlowForm,
  plain = false,
): Flows {
  const price = plain ? undefined : pooledPrice(instance);
  return price === undefined
    ? formulateRoutes(programme, instance, start.transfers, form)
    : formulatePool(programme, instance, start.transfers, price, form);
}

/** The least cost among plans with no more than the given shortage. */
export function formulateCost(instance: Instance, start: Solution, style: Style): Formulation {
  const { days, hospitals } = instance;
  const programme = new Programme();
  const form = style.fractionalTransfers ? "fractional" : style.plain ? "net" : "split";
  const flows = formulateFlows(programme, instance, start, form, style.plain);
  const parts = hospitals.map((_, hospital) =>
    formulateHospital(
      programme,
      instance,
      hospital,
      flows.cells.slice(hospital * days, (hospital + 1) * days),
      start.usable,
      {
        mayBeShort: style.shortage > 0,
        plain: style.plain,
      },
    ),
  );
  const shortage = parts.reduce((sum, part) => addTo(sum, part.shortage, 1), constant(0));
  programme.require(shortage, -Infinity, style.shortage + SAME_SHORTAGE / 2);
  programme.charge(constant(instance.fixedCost), 1);
  const usable = parts.flatMap((part) => part.usable.flat());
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
  const { network, days, hospitals, maxOccupancy, mostBeds } = instance;
  const unpriced = { ...instance, network: { ...network, routeCost: network.routeCost.map(() => 0), adoptedDays: 0 } };
  const programme = new Programme();
  const flows = formulateFlows(programme, unpriced, start, "net");
  for (const hospital of hospitals.keys()) {
    const own = flows.cells.slice(hospital * days, (hospital + 1) * days);
    for (let day = 0; day < days; day++) {
      const lack = difference(
        loadOn(instance, hospital, day, own),
        constant(maxOccupancy * mostBeds[hospital * days + day]!),
      );
      programme.charge(programme.atLeast(`shortage_${hospital}_${day}`, [lack]), 1);
    }
  }
  return { programme, read: (values) => ({ usable: start.usable, transfers: flows.read(values) }) };
}
