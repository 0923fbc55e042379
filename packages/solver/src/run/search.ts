import { evaluate, isBetter } from "../model/evaluate.ts";
import { type Instance, type Solution, splitRouteDay } from "../model/instance.ts";
import { subproblemOf } from "../model/subproblem.ts";
import { type AnnealingParameters, anneal, type ShadowPrices, USUAL } from "../search/anneal.ts";
import { annealShortage } from "../search/anneal-shortage.ts";
import type { Budget } from "../search/budget.ts";
import type { Random } from "../search/random.ts";
import { sizeOf } from "../search/scale.ts";
import { EFFORT, GUIDE, RESTARTS, SEARCH, SHARE, SIZE } from "../tuning.ts";
import type { ThreadContext } from "./thread-context.ts";

/** A fair plan in a small part of the budget, so that there is soon something to show and to start from. */
export function initialSolution(context: ThreadContext, budget: Budget): void {
  const { instance, random } = context;
  const size = sizeOf(instance);
  if (!context.incumbent.hasLeastShortage) {
    const relief = budget.part(SHARE.initialShortage, EFFORT.initialShortage * size);
    context.offer(annealShortage(instance, context.incumbent.best, random, relief).solution);
  }
  const cooling = budget.part(SHARE.initialCost, EFFORT.initialCost * size);
  context.offer(anneal(instance, context.incumbent.best, USUAL, random, cooling).solution);
}

/** Shortage comes before cost, so it is searched for first, and for as long as it may not be least. */
export function searchShortage(context: ThreadContext, budget: Budget): void {
  const { instance, random } = context;
  while (!budget.isSpent && !context.incumbent.hasLeastShortage) {
    const attempt = budget.part(1, EFFORT.shortage * instance.load.length);
    const effort = attempt.workLeft;
    context.offer(annealShortage(instance, context.incumbent.best, random, attempt).solution);
    const nobodyCanMove = attempt.workLeft === effort;
    if (nobodyCanMove) return;
  }
}

/** Fresh coolings find new shapes of plan; large neighbourhood search keeps the best one and redoes a few hospitals. */
export function search(context: ThreadContext, budget: Budget, patience = Infinity): void {
  const { instance, random } = context;
  const size = sizeOf(instance);
  const isOver = (part: Budget): boolean => part.isSpent || context.incumbent.isOptimal;
  const prices = isOver(budget) ? undefined : shadowPrices(context, budget);
  const restarts = restartsWithin(budget, size);
  let localEffort: number = EFFORT.neighbourhoods;
  for (let round = 0, lastGain = 0; !isOver(budget) && round - lastGain <= patience; round++) {
    const before = context.incumbent.best;
    const turn = budget.part(1 / Math.max(1, restarts - round));
    const isGuided = round === 0 || random.chance(SEARCH.guideChance);
    const parameters = { ...(round < restarts ? USUAL : vary(random)), prices: isGuided ? prices : undefined };
    const cooling = turn.part(restarts > 1 ? 1 : SHARE.cooling, EFFORT.cooling * size);
    const cooled = anneal(instance, before, parameters, random, cooling);
    if (isBetter(cooled, before)) context.offer(cooled.solution);
    if (size <= SIZE.small && !isOver(turn)) {
      const squeezing = { ...vary(random), ...SEARCH.gentle, heat: SEARCH.reheat, squeeze: true };
      context.offer(anneal(instance, cooled, squeezing, random, turn.part(1, EFFORT.squeeze * size)).solution);
    }
    const { best } = context.incumbent;
    const local = turn.part(1, localEffort * size);
    while (!isOver(local)) searchNeighbourhood(context, local);
    // In a small problem, neighbourhoods that hold nothing better give way to fresh coolings.
    const stalled = size <= SIZE.small && context.incumbent.best === best;
    localEffort = stalled ? Math.max(EFFORT.neighbourhood, localEffort / 4) : EFFORT.neighbourhoods;
    if (context.incumbent.best !== before) lastGain = round;
  }
}

/** The fewest coolings that the budget is shared among. */
function restartsWithin({ movesLeft }: Budget, size: number): number {
  const affordable = movesLeft / (RESTARTS.leastEffort * size);
  return Math.max(1, Math.floor(Math.min(RESTARTS.most, RESTARTS.mostDecisions / size, affordable)));
}

/** Found once, unless the thread has them from its proof already. */
function shadowPrices(context: ThreadContext, budget: Budget): ShadowPrices | undefined {
  const { network, units } = context.instance;
  // The relaxation knows nothing of which units need which, and then misleads.
  if (network.budget === 0 || units.some(({ needs }) => needs.length > 0)) return undefined;
  return context.dual ?? context.relax(budget.part(SHARE.guide), GUIDE.rounds);
}

function vary(random: Random): AnnealingParameters {
  const gentle = random.chance(0.5);
  return {
    ...USUAL,
    transferShare: SEARCH.transferShare.least + SEARCH.transferShare.range * random.fraction(),
    edgeShare: SEARCH.edgeShare.least + SEARCH.edgeShare.range * random.fraction(),
    firstPrice: SEARCH.firstPrice.later,
    ...(gentle && SEARCH.gentle),
  };
}

function searchNeighbourhood(context: ThreadContext, budget: Budget): void {
  const { random } = context;
  const { solution } = context.incumbent.best;
  const hospitals = pickHospitals(context.instance, solution, random);
  const { instance, start, merge } = subproblemOf(context.instance, solution, hospitals);
  const before = evaluate(instance, start);
  const parameters = { ...vary(random), heat: SEARCH.reheat, squeeze: random.chance(SEARCH.squeezeChance) };
  const after = anneal(instance, before, parameters, random, budget.part(1, EFFORT.neighbourhood * sizeOf(instance)));
  if (isBetter(after, before)) context.offer(merge(after.solution));
}

/** A few hospitals, most often ones that already exchange patients. */
function pickHospitals(instance: Instance, { transfers }: Solution, random: Random): number[] {
  const { hospitals, network } = instance;
  const count = network.budget === 0 ? 1 : Math.min(hospitals.length, 1 + random.below(3) + random.below(2));
  const routes = [...transfers.keys()].map((routeDay) => splitRouteDay(instance, routeDay));
  const chosen = new Set([random.below(hospitals.length)]);
  while (chosen.size < count) {
    const partners = routes.filter(({ from, to }) => chosen.has(from) !== chosen.has(to));
    const route = random.chance(SEARCH.partnerChance) ? partners[random.below(partners.length)] : undefined;
    if (route) chosen.add(route.from).add(route.to);
    else chosen.add(random.below(hospitals.length));
  }
  return [...chosen];
}
