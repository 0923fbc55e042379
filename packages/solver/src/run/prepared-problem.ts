import { setImmediate } from "node:timers/promises";
import { type Decisions, daysPerStep, type Plan, type Problem } from "@surgeplan/domain";
import { startOf, transferLimitOf } from "../advice/replan.ts";
import { compile } from "../model/compile.ts";
import { toDecisions, toSolution } from "../model/decisions.ts";
import { type Candidate, everythingOpen, isBetter } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { type Score, scoreWithMargins } from "../score/score-plan.ts";
import { prune } from "../search/prune.ts";
import { type Margins, marginOf } from "../uncertainty/margins.ts";
import type { Incumbent } from "./incumbent.ts";

/** When surge bed-days are the aim, all costs together weigh less than this many, so they only break ties. */
const TIE_BREAK = 0.25;

/** A problem made ready to solve, and the way back from the solver's numbers to a checked plan. */
export class PreparedProblem {
  readonly instance: Instance;
  private readonly problem: Problem;
  private readonly margins: Margins;
  private readonly costWeight: number = 1;

  /** Gives way to the event loop between hospitals, whose worst cases can take a moment each. */
  static async prepare(problem: Problem): Promise<PreparedProblem> {
    const margins: Margins = [];
    for (const hospital of problem.hospitals) {
      if (hospital.uncertainty) await setImmediate();
      margins.push(marginOf(hospital));
    }
    return new PreparedProblem(problem, margins);
  }

  private constructor(problem: Problem, margins: Margins) {
    this.problem = problem;
    this.margins = margins;
    this.instance = compile(problem, margins);
    if (problem.aim === "surgeBedDays") {
      this.costWeight = TIE_BREAK / Math.max(1, costCeiling(this.instance));
      this.instance = compile(problem, margins, { cost: this.costWeight, surgeBed: 1 });
    }
  }

  /** The best of the given plans that keep the rules, or else one made by opening everything and shutting what is spare. */
  startFrom(plans: Decisions[]): Candidate {
    const { problem, instance, margins } = this;
    return plans
      .filter((plan) => scoreWithMargins(problem, plan, margins).faults.length === 0)
      .map((plan) => prune(instance, toSolution(problem, instance, plan)))
      .reduce((best, next) => (isBetter(next, best) ? next : best), prune(instance, everythingOpen(instance)));
  }

  /** Every figure comes from the checker. A plan that it faults, or values differently, is never given out. */
  check(candidate: Candidate): { decisions: Decisions; score: Score } {
    const { problem } = this;
    const decisions = toDecisions(problem, this.instance, candidate.solution);
    const score = scoreWithMargins(problem, decisions, this.margins);
    const surgeBeds = problem.aim === "surgeBedDays" ? score.surgeBedDays / daysPerStep(problem) : 0;
    const cost = surgeBeds + this.costWeight * score.cost;
    const shortage = score.shortagePatientDays / daysPerStep(problem);
    const faults = [...score.faults];
    if (!(Math.abs(cost - candidate.cost) <= 1e-6 * (1 + cost + this.instance.fixedCost))) {
      faults.push(`its cost is ${cost}, not ${candidate.cost}`);
    }
    if (!(Math.abs(shortage - candidate.shortage) <= 0.005 + 1e-9 * shortage)) {
      faults.push(`its shortage is ${shortage}, not ${candidate.shortage}`);
    }
    if (faults.length > 0) throw new Error(`The checker refused the solver's plan: ${faults.join("; ")}`);
    return { decisions, score };
  }

  toPlan(incumbent: Incumbent, { decisions, score } = this.check(incumbent.best)): Plan {
    const step = daysPerStep(this.problem);
    const forCost = this.problem.aim !== "surgeBedDays";
    const cost = rounded(score.cost);
    const shortage = rounded(score.shortagePatientDays);
    const fewestBedDays = Math.max(0, Math.ceil(incumbent.bound - TIE_BREAK - 1e-4)) * step;
    return {
      status: forCost && incumbent.isOptimal ? "optimal" : "feasible",
      cost,
      bound: forCost ? Math.min(cost, rounded(incumbent.bound)) : 0,
      shortagePatientDays: shortage,
      ...(shortage > 0 && {
        shortageBound: incumbent.hasLeastShortage
          ? shortage
          : Math.min(shortage, rounded(incumbent.shortageBound * step)),
      }),
      surgeBedDays: score.surgeBedDays,
      ...(!forCost && { surgeBedDaysBound: Math.min(score.surgeBedDays, fewestBedDays) }),
      ...transferLimitOf(this.problem),
      ...decisions,
      ...startOf(this.problem),
    };
  }
}

function rounded(value: number): number {
  return Number(value.toFixed(6));
}

/** More than any plan can cost. */
function costCeiling({ units, hospitals, network, load, mostBeds, unevenLoadCost, fixedCost, days }: Instance): number {
  const total = (values: Float64Array | Int32Array): number => {
    let sum = 0;
    for (const value of values) sum += Math.abs(value);
    return sum;
  };
  const patients = Math.min(network.budget, total(network.sendLimit));
  const dearest = network.routeCost.reduce((most, cost) => Math.max(most, cost), 0) + network.changeCost;
  return (
    fixedCost +
    units.reduce(
      (sum, unit) => sum + total(unit.usableCost) + total(unit.reservedCost) + total(unit.conversionCost),
      0,
    ) +
    patients * dearest +
    Math.max(...hospitals.map(({ displacementCost }) => displacementCost)) * total(mostBeds) +
    unevenLoadCost * (total(load) + patients * days)
  );
}
