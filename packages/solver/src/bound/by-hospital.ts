import type { Highs } from "highs";
import { formulateHospital } from "../milp/formulate-hospital.ts";
import { splitFlow, trafficOf } from "../milp/formulate-transfers.ts";
import { Programme, valueAt } from "../milp/programme.ts";
import { BOUND_ONLY, runHighs } from "../milp/run-highs.ts";
import type { Candidate } from "../model/evaluate.ts";
import { type Instance, routeRoom } from "../model/instance.ts";
import type { Budget } from "../search/budget.ts";
import type { DualSolution } from "./lagrangian-bound.ts";

/**
 * Once sending and receiving have prices, hospitals are independent, and the bound is the sum of theirs.
 * HiGHS then cuts and branches on each alone, which adds their efforts where the whole problem would multiply them.
 */
export class HospitalBounds {
  private readonly instance: Instance;
  private readonly shortagePrice: number;
  /** By cell: the pay for receiving a patient, and the charge for sending one, which covers that pay on any route. */
  private readonly pay: Float64Array;
  private readonly charge: Float64Array;
  private readonly bounds: Float64Array;
  private readonly shared: number;

  constructor(instance: Instance, dual: DualSolution, shortage: number) {
    const { network, days } = instance;
    const { admission, budgetPrice } = dual;
    this.instance = instance;
    this.shortagePrice = dual.shortagePrice;

    // Any pay is valid. Midway between what senders would give and receivers would ask leaves least to exploit.
    const asked = chargesFor(instance, admission, budgetPrice);
    const offered = admission.map(() => -Infinity);
    forEachRoute(instance, budgetPrice, (from, to, cost) => {
      offered[to] = Math.max(offered[to]!, (Math.min(admission[from]!, asked[from]!) + asked[from]!) / 2 - cost);
    });
    this.pay = admission.map((price, cell) => (offered[cell] === -Infinity ? 0 : Math.min(price, offered[cell]!)));
    // Where there is no route, the charge only has to be forbidding.
    this.charge = chargesFor(instance, this.pay, budgetPrice).map((charge, cell) =>
      charge === Infinity ? admission[cell]! + 1e4 * (1 + admission[cell]!) : charge,
    );

    this.bounds = dual.alone.slice();
    for (const [cell, limit] of network.sendLimit.entries()) {
      const gain = Math.max(0, admission[cell]! - this.charge[cell]!);
      this.bounds[Math.floor(cell / days)]! -= gain * Math.min(limit, network.budget);
    }
    const adopted = [...network.adopted.values()].reduce((sum, patients) => sum + patients, 0);
    this.shared =
      instance.fixedCost -
      budgetPrice * network.budget -
      this.shortagePrice * shortage -
      2 * network.changeCost * adopted;
  }

  get total(): number {
    return this.bounds.reduce((sum, bound) => sum + bound, this.shared);
  }

  /** Raises one hospital's bound. Returns whether it can go no higher, and the best schedule found for its units. */
  raise(
    highs: Highs,
    hospital: number,
    best: Candidate,
    budget: Budget,
  ): { finished: boolean; usable: Uint8Array | undefined } {
    const { instance } = this;
    const programme = new Programme();
    const traffic = trafficOf(instance, best.solution.transfers);
    const flows = Array.from({ length: instance.days }, (_, day) => {
      const cell = hospital * instance.days + day;
      const flow = splitFlow(programme, instance, cell, traffic, false);
      programme.charge(flow.sent, this.charge[cell]!);
      programme.charge(flow.received, -this.pay[cell]!);
      return flow;
    });
    const part = formulateHospital(programme, instance, hospital, flows, best.solution.usable, {
      mayBeShort: best.shortage > 0,
    });
    programme.charge(part.shortage, this.shortagePrice);
    let usable: Uint8Array | undefined;
    const { bound, finished } = runHighs(highs, programme, budget, {
      options: BOUND_ONLY,
      onSolution: (values) => {
        usable = Uint8Array.from(part.usable.flat(), (choice) => Math.round(valueAt(choice, values)));
      },
    });
    this.bounds[hospital] = Math.max(this.bounds[hospital]!, bound);
    return { finished, usable };
  }
}

function chargesFor(instance: Instance, pay: Float64Array, budgetPrice: number): Float64Array {
  const charges = pay.map(() => Infinity);
  forEachRoute(instance, budgetPrice, (from, to, cost) => {
    charges[from] = Math.min(charges[from]!, cost + pay[to]!);
  });
  return charges;
}

function forEachRoute(
  instance: Instance,
  budgetPrice: number,
  visit: (from: number, to: number, cost: number) => void,
): void {
  const { days, hospitals, network } = instance;
  for (let route = 0; route < network.routeCost.length; route++) {
    const from = Math.floor(route / hospitals.length);
    const to = route % hospitals.length;
    for (let day = 0; day < days; day++) {
      const cost = network.routeCost[route]! + budgetPrice + (day < network.adoptedDays ? network.changeCost : 0);
      if (routeRoom(instance, from, to, day) > 0) visit(from * days + day, to * days + day, cost);
    }
  }
}
