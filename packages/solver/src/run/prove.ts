import type { Highs } from "highs";
import { type Pricing, priceBeds } from "../bound/bed-prices.ts";
import { HospitalBounds } from "../bound/by-hospital.ts";
import { formulateCost, formulateShortage } from "../milp/formulate.ts";
import { pooledPrice } from "../milp/formulate-transfers.ts";
import { BOUND_ONLY, runHighs } from "../milp/run-highs.ts";
import { everythingOpen } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { partOf } from "../model/part.ts";
import type { Budget } from "../search/budget.ts";
import { sizeOf } from "../search/scale.ts";
import type { Desk } from "./desk.ts";
import { boundByPaths, branchByPaths, pathsSuit } from "./prove-by-paths.ts";

/** In decisions. Up to the first size HiGHS can finish; up to the second it does best with the problem whole. */
const TINY = 400;
const SMALL = 4000;
/** In transfer columns: above this HiGHS cannot solve even the relaxation in useful time. */
const MOST_TRANSFER_COLUMNS = 40_000;
/** The least effort in which HiGHS gets anywhere with one hospital. */
const LEAST_EFFORT = { seconds: 0.15, work: 3e5 };
/** In moves for each decision. With less than this, a second thread is better left to search. */
const ASSISTING_EFFORT = 25_000;

/** Both threads turn from shortage to cost at about the same time, so that neither polishes a plan that is then beaten. */
export const SHORTAGE_SHARE = 0.4;

/** Raises the bound until the plan is proven or the budget is spent, by the cheapest means first. */
export async function prove(desk: Desk, load: () => Promise<Highs>, budget: Budget): Promise<void> {
  const { instance } = desk;
  const size = sizeOf(instance);
  if (desk.board.isOptimal) return;
  const highs = await load();
  const fits = transferColumns(instance) <= MOST_TRANSFER_COLUMNS;
  if (!desk.board.hasLeastShortage && fits) proveShortage(desk, highs, budget.part(SHORTAGE_SHARE));
  const { shortage } = desk.board.best;
  const pricing = boundByPrices(desk, shortage, budget);
  if (instance.network.budget === 0 || size > SMALL || !fits) {
    if (pathsSuit(desk)) boundByPaths(desk, pricing, budget);
    boundEachHospital(desk, highs, new HospitalBounds(instance, pricing, shortage), budget);
  } else if (size > TINY) {
    boundWhole(desk, highs, budget, true);
  }
  if (fits && size <= 4 * SMALL) boundWhole(desk, highs, budget, false);
}

/** Whether a second thread can raise the bound, in a way that the first does not. */
export function canAssist(desk: Desk, budget: Budget): boolean {
  const size = sizeOf(desk.instance);
  return size <= SMALL && budget.movesLeft >= ASSISTING_EFFORT * size && pathsSuit(desk);
}

export function assist(desk: Desk, budget: Budget): void {
  if (!budget.isSpent && !desk.board.isOptimal) branchByPaths(desk, boundByPrices(desk, 0, budget), budget);
}

function boundByPrices(desk: Desk, shortage: number, budget: Budget): Pricing {
  const pricing = priceBeds(desk.instance, shortage, budget.part(0.7));
  desk.report({ kind: "bound", cost: pricing.bound });
  return pricing;
}

function transferColumns(instance: Instance): number {
  const { network, days, load } = instance;
  if (network.budget === 0) return 0;
  return pooledPrice(instance) === undefined ? network.routeLimit.filter(Boolean).length * days : load.length;
}

function proveShortage(desk: Desk, highs: Highs, budget: Budget): void {
  const start = everythingOpen(desk.instance, desk.board.best.solution.transfers);
  const { programme, read } = formulateShortage(desk.instance, start);
  const { bound } = runHighs(highs, programme, budget, {
    options: { mip_rel_gap: 0 },
    onBound: (shortage) => desk.report({ kind: "shortageBound", shortage }),
    onSolution: (values) => desk.offer(read(values)),
    shouldStop: () => desk.board.hasLeastShortage,
  });
  desk.report({ kind: "shortageBound", shortage: bound });
}

function boundWhole(desk: Desk, highs: Highs, budget: Budget, fractionalTransfers: boolean): void {
  if (budget.isSpent || desk.board.isOptimal) return;
  const { solution, shortage } = desk.board.best;
  const { programme, read } = formulateCost(desk.instance, solution, { shortage, fractionalTransfers });
  const { bound } = runHighs(highs, programme, budget, {
    options: BOUND_ONLY,
    onBound: (cost) => desk.report({ kind: "bound", cost }),
    onSolution: fractionalTransfers ? undefined : (values) => desk.offer(read(values)),
    shouldStop: () => desk.board.isOptimal,
  });
  desk.report({ kind: "bound", cost: bound });
}

/** Small hospitals go first, so that the time that they do not need passes to the large ones. */
function boundEachHospital(desk: Desk, highs: Highs, hospitals: HospitalBounds, budget: Budget): void {
  const { instance } = desk;
  const weight = (site: number): number => 5 + instance.sites[site]!.wards.length;
  let open = [...instance.sites.keys()].sort((a, b) => weight(a) - weight(b));
  while (open.length > 0 && !budget.isSpent && !desk.board.isOptimal) {
    let weightLeft = open.reduce((sum, site) => sum + weight(site), 0);
    const least = Math.max(LEAST_EFFORT.seconds / budget.secondsLeft, LEAST_EFFORT.work / budget.workLeft);
    open = open.filter((site) => {
      if (budget.isSpent) return true;
      const share = Math.min(1, Math.max(least, weight(site) / weightLeft));
      weightLeft -= weight(site);
      const { finished, usable } = hospitals.raise(highs, site, desk.board.best, budget.part(share));
      desk.report({ kind: "bound", cost: hospitals.total });
      if (usable && instance.network.budget === 0) {
        desk.offer(partOf(instance, desk.board.best.solution, [site]).merge({ usable, transfers: new Map() }));
      }
      return !finished;
    });
  }
}
