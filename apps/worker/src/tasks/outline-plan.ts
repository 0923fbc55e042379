import type { Hospital, Plan, Problem } from "@surgeplan/domain";
import type { Findings, HospitalOutline, UnitOutline } from "@surgeplan/services/plans";
import { type HospitalScore, scorePlan, type UnitState } from "@surgeplan/solver/score";

function spellsOf(states: readonly UnitState[]): UnitOutline["spells"] {
  const spells: UnitOutline["spells"] = [];
  for (const [day, state] of states.entries()) {
    const current = spells.at(-1);
    if (current?.state === state && current.last === day - 1) current.last = day;
    else if (state !== "shut") spells.push({ state, first: day, last: day });
  }
  return spells;
}

function toHundredths(series: readonly number[]): number[] {
  return series.map((value) => Math.round(value * 100) / 100);
}

function outlineHospital({ id, units }: Hospital, score: HospitalScore): HospitalOutline {
  return {
    id,
    baselineBeds: units.reduce((total, { level, beds }) => total + (level === 0 ? beds : 0), 0),
    censusBefore: toHundredths(score.censusBefore),
    census: toHundredths(score.census),
    plannedCensus: toHundredths(score.plannedCensus),
    usableBeds: score.usableBeds,
    shortage: toHundredths(score.shortage),
    units: units.map(({ id, level, beds, open }, k) => ({
      id,
      level,
      beds,
      openBefore: open,
      spells: spellsOf(score.units[k]?.states ?? []),
    })),
  };
}

/** Checks the plan once more, and keeps what its pages will show. */
export function outlinePlan(
  problem: Problem,
  plan: Plan,
): Pick<Findings, "hospitals" | "transfers" | "costs" | "provenOptimal"> {
  const { faults, costs, hospitals } = scorePlan(problem, plan);
  if (faults.length > 0) throw new Error(`The plan breaks its own rules: ${faults.join("; ")}`);
  return {
    hospitals: problem.hospitals.flatMap((hospital, h) =>
      hospitals[h] ? [outlineHospital(hospital, hospitals[h])] : [],
    ),
    transfers: plan.transfers,
    costs,
    provenOptimal: plan.status === "optimal",
  };
}
