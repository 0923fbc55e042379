import { type Candidate, evaluate } from "../model/evaluate.ts";
import { FREE, type Instance } from "../model/instance.ts";
import { anneal } from "../search/anneal.ts";
import type { Budget } from "../search/budget.ts";
import { relieve } from "../search/relieve.ts";
import { P } from "../search/tune.ts";
import type { Desk } from "./desk.ts";

/** Roughly, the number of decisions. Efforts are given in moves for each. */
export function sizeOf({ wards, network }: Instance): number {
  const wardDays = wards.reduce((count, { rule }) => count + rule.filter((value) => value === FREE).length, 0);
  return 50 + wardDays + (network.budget > 0 ? 2 * network.sendLimit.length : 0);
}

/** A fair plan in a small part of the budget, so that there is soon something to show and to start from. */
export function sketch(desk: Desk, budget: Budget): void {
  const { instance, random } = desk;
  const size = sizeOf(instance);
  if (!desk.board.hasLeastShortage) {
    desk.offer(relieve(instance, desk.board.best, random, budget.part(0.15, 300 * size)).solution);
  }
  cool(desk, desk.board.best, 1, budget.part(0.05, 40 * size));
}

export function search(desk: Desk, budget: Budget): void {
  const length = P.length * sizeOf(desk.instance);
  while (!budget.isSpent && !desk.board.isOptimal) {
    cool(desk, desk.board.best, 1, budget.part(1, length));
  }
}

function cool(desk: Desk, start: Candidate, heat: number, budget: Budget): Candidate {
  const instance = desk.guide ?? desk.instance;
  return desk.offer(anneal(instance, evaluate(instance, start.solution), heat, desk.random, budget).solution);
}
