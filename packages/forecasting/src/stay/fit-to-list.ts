import type { ListedStay } from "@surgeplan/domain";
import { minimize } from "../math/minimize.ts";
import { pointOf, type StayFamily, type StayShape, shapeAt, survival, USUAL_STAY } from "./curve.ts";

/**
 * Maximum likelihood. A stay of d days is read as one between d - ½ and d + ½, since most lists hold whole days, and
 * an open stay as one that lasts longer than it has so far.
 */
export function fitToList(stays: readonly ListedStay[], family: StayFamily): { shape: StayShape; misfit: number } {
  const alike = Map.groupBy(stays, ({ days, open }) => `${open} ${days.toFixed(1)}`);
  const loss = (point: number[]): number => {
    const longerThan = survival(shapeAt(family, point));
    let misfit = 0;
    for (const group of alike.values()) {
      const { days = 0, open = false } = group[0] ?? {};
      const chance = open ? longerThan(days) : longerThan(Math.max(0, days - 0.5)) - longerThan(days + 0.5);
      misfit -= group.length * Math.log(Math.max(chance, 1e-12));
    }
    return misfit;
  };
  const { point, value } = minimize(loss, pointOf(USUAL_STAY));
  return { shape: shapeAt(family, point), misfit: value };
}
