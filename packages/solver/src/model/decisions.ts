import { type Decisions, type Problem, usableDays } from "@surgeplan/domain";
import { type Instance, routeDayOf, type Solution, splitRouteDay } from "./instance.ts";

export function toDecisions(problem: Problem, instance: Instance, solution: Solution): Decisions {
  const { days, hospitals } = problem;
  const row = (k: number): (0 | 1)[] => {
    const values: (0 | 1)[] = [];
    for (let day = 0; day < days; day++) values.push(solution.usable[k * days + day] ? 1 : 0);
    return values;
  };
  const usable = Object.fromEntries(
    hospitals.map(({ id, units }, hospital) => [
      id,
      Object.fromEntries(units.map((unit, k) => [unit.id, row(instance.hospitals[hospital]!.units[k]!)])),
    ]),
  );
  const transfers = [...instance.network.fixed, ...solution.transfers]
    .filter(([, patients]) => patients > 0)
    .sort(([a], [b]) => (a % days) - (b % days) || a - b)
    .map(([routeDay, patients]) => {
      const { from, to, day } = splitRouteDay(instance, routeDay);
      return { day, from: hospitals[from]!.id, to: hospitals[to]!.id, patients };
    });
  return { usable, transfers };
}

/** For decisions that have passed the checker. */
export function toSolution(problem: Problem, instance: Instance, decisions: Decisions): Solution {
  const places = new Map(problem.hospitals.map(({ id }, place) => [id, place]));
  const rows = problem.hospitals.flatMap(({ id, units }) =>
    units.flatMap((unit) => usableDays(decisions, id, unit.id)!),
  );
  const transfers = new Map<number, number>();
  for (const { from, to, day, patients } of decisions.transfers) {
    const routeDay = routeDayOf(instance, places.get(from)!, places.get(to)!, day);
    if (!instance.network.fixed.has(routeDay)) transfers.set(routeDay, patients + (transfers.get(routeDay) ?? 0));
  }
  return { usable: Uint8Array.from(rows), transfers };
}
