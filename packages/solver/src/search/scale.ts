import { FREE, type Instance } from "../model/instance.ts";

/** Roughly, the number of decisions. Efforts are given in moves for each. */
export function sizeOf({ wards, network }: Instance): number {
  const wardDays = wards.reduce((count, { rule }) => count + rule.filter((value) => value === FREE).length, 0);
  return 50 + wardDays + (network.budget > 0 ? 2 * network.sendLimit.length : 0);
}

/** The size of a problem's costs, from which temperatures and prices are set. */
export interface Scale {
  wardDay: number;
  bedDay: number;
}

export function scaleOf({ wards, sites, days, network }: Instance): Scale {
  const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + Math.abs(value), 0) / days;
  const priced = wards
    .filter(({ rule }) => rule.includes(FREE))
    .map(({ usableCost, reservedCost, conversionCost, beds, site }) => {
      const displacing = (sites[site]!.displacementCost * mean(beds)) / 2;
      const wardDay = mean(usableCost) + mean(reservedCost) + mean(conversionCost) / 10 + displacing;
      return { wardDay, bedDay: wardDay / Math.max(1, mean(beds)) };
    })
    .filter(({ wardDay }) => wardDay > 0);
  const fallback = network.routeCost.reduce((most, cost) => Math.max(most, cost), 0) || 1;
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? fallback;
  return { wardDay: median(priced.map(({ wardDay }) => wardDay)), bedDay: median(priced.map(({ bedDay }) => bedDay)) };
}
