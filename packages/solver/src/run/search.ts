import { evaluate, isBetter } from "../model/evaluate.ts";
import { type Instance, type Solution, splitRouteDay } from "../model/instance.ts";
import { partOf } from "../model/part.ts";
import { anneal, type Manner, USUAL } from "../search/anneal.ts";
import type { Budget } from "../search/budget.ts";
import type { Random } from "../search/random.ts";
import { relieve } from "../search/relieve.ts";
import { sizeOf } from "../search/scale.ts";
import type { Desk } from "./desk.ts";

/** Efforts, in moves for each decision. Longer coolings than these were no better than more of them. */
const EFFORT = { sketch: 40, firstRelief: 160, relief: 3000, cooling: 600, squeeze: 400, mending: 1000, part: 200 };
const REHEAT = 0.8;
const GENTLE = { leastPrice: 0.05, surcharge: 0.1 };
/** In decisions. In a larger problem some hospital is always short, so squeezing is left to its parts. */
const SMALL = 4000;

/** A fair plan in a small part of the budget, so that there is soon something to show and to start from. */
export function sketch(desk: Desk, budget: Budget): void {
  const { instance, random } = desk;
  const size = sizeOf(instance);
  if (!desk.board.hasLeastShortage) {
    desk.offer(relieve(instance, desk.board.best, random, budget.part(0.08, EFFORT.firstRelief * size)).solution);
  }
  desk.offer(anneal(instance, desk.board.best, USUAL, random, budget.part(0.05, EFFORT.sketch * size)).solution);
}

/** Shortage comes before cost, so it is searched for first, and for as long as it may not be least. */
export function searchShortage(desk: Desk, budget: Budget): void {
  const { instance, random } = desk;
  while (!budget.isSpent && !desk.board.hasLeastShortage) {
    const attempt = budget.part(1, EFFORT.relief * instance.load.length);
    const effort = attempt.workLeft;
    desk.offer(relieve(instance, desk.board.best, random, attempt).solution);
    const nobodyCanMove = attempt.workLeft === effort;
    if (nobodyCanMove) return;
  }
}

/** Fresh coolings find new shapes of plan; mending keeps the best one's good hospitals and redoes a few. */
export function search(desk: Desk, budget: Budget, patience = Infinity): void {
  const { instance, random } = desk;
  const size = sizeOf(instance);
  const isOver = (part: Budget): boolean => part.isSpent || desk.board.isOptimal;
  let mendingEffort = EFFORT.mending;
  for (let round = 0, lastGain = 0; !isOver(budget) && round - lastGain <= patience; round++) {
    const before = desk.board.best;
    const manner = round === 0 ? USUAL : vary(random);
    const cooled = anneal(instance, desk.board.best, manner, random, budget.part(0.9, EFFORT.cooling * size));
    desk.offer(cooled.solution);
    if (size <= SMALL) {
      const squeezing = { ...vary(random), ...GENTLE, heat: REHEAT, squeeze: true };
      desk.offer(anneal(instance, cooled, squeezing, random, budget.part(1, EFFORT.squeeze * size)).solution);
    }
    const { best } = desk.board;
    const mending = budget.part(1, mendingEffort * size);
    while (!isOver(mending)) mendPart(desk, mending);
    // In a small problem, mending that finds nothing gives way to fresh coolings.
    const stalled = size <= SMALL && desk.board.best === best;
    mendingEffort = stalled ? Math.max(EFFORT.part, mendingEffort / 4) : EFFORT.mending;
    if (desk.board.best !== before) lastGain = round;
  }
}

function vary(random: Random): Manner {
  const gentle = random.chance(0.5);
  return {
    ...USUAL,
    transferShare: 0.3 + 0.5 * random.fraction(),
    ...(gentle && GENTLE),
  };
}

function mendPart(desk: Desk, budget: Budget): void {
  const { random } = desk;
  const { solution } = desk.board.best;
  const { instance, start, merge } = partOf(desk.instance, solution, pickSites(desk.instance, solution, random));
  const before = evaluate(instance, start);
  const manner = { ...vary(random), heat: REHEAT, squeeze: random.chance(0.3) };
  const after = anneal(instance, before, manner, random, budget.part(1, EFFORT.part * sizeOf(instance)));
  if (isBetter(after, before)) desk.offer(merge(after.solution));
}

/** A few hospitals, most often ones that already exchange patients. */
function pickSites(instance: Instance, { transfers }: Solution, random: Random): number[] {
  const { sites, network } = instance;
  const count = network.budget === 0 ? 1 : Math.min(sites.length, 1 + random.below(3) + random.below(2));
  const routes = [...transfers.keys()].map((routeDay) => splitRouteDay(instance, routeDay));
  const chosen = new Set([random.below(sites.length)]);
  while (chosen.size < count) {
    const partners = routes.filter(({ from, to }) => chosen.has(from) !== chosen.has(to));
    const route = random.chance(0.7) ? partners[random.below(partners.length)] : undefined;
    if (route) chosen.add(route.from).add(route.to);
    else chosen.add(random.below(sites.length));
  }
  return [...chosen];
}
