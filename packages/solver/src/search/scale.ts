import { FREE, type Instance } from "../model/instance.ts";

/** Both measures are asked for at every cooling, and take longer than a short one. */
function remembered<Value>(measure: (instance: Instance) => Value): (instance: Instance) => Value {
  const known = new WeakMap<Instance, Value>();
  return (instance) => {
    const value = known.get(instance) ?? measure(instance);
    known.set(instance, value);
    return value;
  };
}

/** Roughly, the number of decisions. Efforts are given in moves for each. */
export const sizeOf = remembered(({ units, network, days }): number => {
  let unitDays = 0;
  for (const { rule } of units) for (let day = 0; day < days; day++) if (rule[day] === FREE) unitDays++;
  return 50 + unitDays + (network.budget > 0 ? 2 * network.sendLimit.length : 0);
});

function mean(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.abs(values[i]!);
  return sum / values.length;
}

/** The size of a problem's costs, from which temperatures and prices are set. */
export interface Scale {
  unitDay: number;
  bedDay: number;
}

export const scaleOf = remembered(({ units, hospitals, network }): Scale => {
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
});
