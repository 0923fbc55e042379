import { FREE, type Instance } from "../model/instance.ts";

/** Roughly, the number of decisions. Efforts are given in moves for each. */
export function sizeOf({ units, network }: Instance): number {
  const unitDays = units.reduce((count, { rule }) => count + rule.filter((value) => value === FREE).length, 0);
  return 50 + unitDays + (network.budget > 0 ? 2 * network.sendLimit.length : 0);
}

/** The size of a problem's costs, from which temperatures and prices are set. */
export interface Scale {
  unitDay: number;
  bedDay: number;
}

export function scaleOf({ units, hospitals, days, network }: Instance): Scale {
  const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + Math.abs(value), 0) / days;
  const priced = units
    .filter(({ rule }) => rule.includes(FREE))
    .map(({ usableCost, reservedCost, conversionCost, beds, hospital }) => {
      const displacing = (hospitals[hospital]!.displacementCost * mean(beds)) / 2;
      const unitDay = mean(usableCost) + mean(reservedCost) + mean(conversionCost) / 10 + displacing;
      return { unitDay, bedDay: unitDay / Math.max(1, mean(beds)) };
    })
    .filter(({ unitDay }) => unitDay > 0);
  const fallback = network.routeCost.reduce((most, cost) => Math.max(most, cost), 0) || 1;
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? fallback;
  return { unitDay: median(priced.map(({ unitDay }) => unitDay)), bedDay: median(priced.map(({ bedDay }) => bedDay)) };
}
