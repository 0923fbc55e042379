import type { ForecastTarget } from "@surgeplan/domain";
import type { Hindcast } from "../forecast/conformal.ts";
import { fromLog, toLog } from "../learned/scale.ts";
import { at, isKnown } from "../math/series.ts";
import { TARGETS, type UncalibratedSeries } from "../models/model.ts";
import { COMBINATION } from "../tuning.ts";
import { combinedLog } from "./combined-model.ts";

/** By how much each member's weight is multiplied. */
type Standing = Map<string, number>;

/** Each member's recent error over the whole system, where near days count for more than far ones. */
function standingOf(hindcasts: readonly Hindcast[], target: ForecastTarget): Standing {
  const errors = new Map<string, number>();
  const ages = new Set<number>();
  for (const { age, series, observed } of hindcasts) {
    if (series.target !== target) continue;
    ages.add(age);
    for (const { name, medians } of series.members ?? []) {
      let error = errors.get(name) ?? 0;
      for (const [ahead, patients] of observed.entries()) {
        if (!isKnown(patients)) continue;
        const weight = Math.exp((ahead - age) / COMBINATION.memory) / (ahead + 1);
        error += weight * Math.abs(Math.sqrt(at(medians, ahead) + 1) - Math.sqrt(patients + 1));
      }
      errors.set(name, error);
    }
  }
  const power = (COMBINATION.sharpness * ages.size) / (ages.size + COMBINATION.halfWeightForecasts);
  // The 1 keeps a record of next to no errors from deciding anything.
  return new Map([...errors].map(([name, error]) => [name, (error + 1) ** -power]));
}

function reweighted(series: UncalibratedSeries, standing: Standing): UncalibratedSeries {
  const { target, members: before } = series;
  if (!before) return series;
  const members = before.map((member) => ({ ...member, weight: member.weight * (standing.get(member.name) ?? 1) }));
  const days = series.days.map(({ quantiles, spread }, ahead) => {
    const shift = combinedLog(members, ahead, target) - combinedLog(before, ahead, target);
    const moved = (patients: number): number => (patients === 0 ? 0 : fromLog(toLog(patients, target) + shift, target));
    return { spread, quantiles: quantiles.map(moved) };
  });
  return { ...series, members, days };
}

/** Moves each band towards the members that have lately done best in this system. */
export function weightedByRecord(
  all: readonly UncalibratedSeries[],
  hindcasts: readonly Hindcast[],
): UncalibratedSeries[] {
  const standings = new Map(TARGETS.map((target) => [target, standingOf(hindcasts, target)]));
  return all.map((series) => reweighted(series, standings.get(series.target) ?? new Map()));
}
