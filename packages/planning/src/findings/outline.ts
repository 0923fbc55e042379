import type { Decisions, Hospital, Problem } from "@surgeplan/domain";
import { type HospitalScore, type Score, scorePlan, type UnitState } from "@surgeplan/solver/score";
import type { HospitalOutline, RunInputs, UnitOutline } from "./schema.ts";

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

function outlineHospital({ id, units }: Hospital, planned: HospitalScore, expected: HospitalScore): HospitalOutline {
  return {
    id,
    baselineBeds: units.reduce((total, { level, beds }) => total + (level === 0 ? beds : 0), 0),
    censusBefore: toHundredths(expected.censusBefore),
    census: toHundredths(expected.census),
    plannedCensus: toHundredths(planned.plannedCensus),
    usableBeds: planned.usableBeds,
    shortage: planned.shortage,
    units: units.map(({ id, level, beds, open }, k) => ({
      id,
      level,
      beds,
      openBefore: open,
      spells: spellsOf(planned.units[k]?.states ?? []),
    })),
  };
}

/** Checks the plan once more, and keeps what its charts will show. */
export function outlinePlan(
  problem: Problem,
  plan: Decisions,
  { unpadded }: RunInputs,
): { score: Score; expected: Score; hospitals: HospitalOutline[] } {
  const score = scorePlan(problem, plan);
  if (score.faults.length > 0) throw new Error(`The plan breaks its own rules: ${score.faults.join("; ")}`);
  // Spare beds for a limit on risk are posed as patients, but nobody expects them.
  const expected = unpadded ? scorePlan(unpadded, plan) : score;
  const hospitals = problem.hospitals.flatMap((hospital, h) => {
    const planned = score.hospitals[h];
    return planned ? [outlineHospital(hospital, planned, expected.hospitals[h] ?? planned)] : [];
  });
  return { score, expected, hospitals };
}
