import { availableParallelism } from "node:os";
import { BadInput, type Decisions, type Plan, type Problem } from "@surgeplan/domain";
import { DeterministicMerge } from "./run/deterministic-merge.ts";
import { Incumbent } from "./run/incumbent.ts";
import type { Assignment, ThreadRole } from "./run/messages.ts";
import { PreparedProblem } from "./run/prepared-problem.ts";
import { supervise } from "./run/supervise.ts";
import { now } from "./search/budget.ts";
import { solverThreads } from "./threads.ts";
import { SHARE } from "./tuning.ts";

export interface SolveProgress {
  elapsedSeconds: number;
  cost: number;
  shortagePatientDays: number;
  bound: number;
  /** The best plan so far, already checked. */
  plan: Plan;
}

export interface SolveOptions {
  /** Wall time for the whole call. The default is 10, unless `work` is given. */
  seconds?: number | undefined;
  /** Millions of search moves for each thread. Without `seconds`, the same input and options give the same plan. */
  work?: number | undefined;
  seed?: number | undefined;
  /** The default is 2, or 1 against the clock on a machine with one core. */
  threads?: number | undefined;
  /** Stops early. The result is then the best plan so far. */
  signal?: AbortSignal | undefined;
  /** Called when the plan or the bound improves, a few times a second at most, and with the final plan. */
  onProgress?: ((progress: SolveProgress) => void) | undefined;
  /** Plans to start from. The result is no worse than any of them that keeps the rules. */
  startFrom?: Decisions[] | undefined;
}

const DEFAULT_SECONDS = 10;
const USUAL_THREADS = 2;
const PROGRESS_INTERVAL_MS = 250;
const MOST_THREADS = 64;

/** Plans for the least shortage and then the least cost. Rules that conflict are refused with `BadInput`. */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Plan> {
  const began = now();
  const { seconds, work, seed, threads } = settle(options);
  solverThreads.warm(threads);
  const prepared = await PreparedProblem.prepare(problem);
  const start = prepared.startFrom(options.startFrom ?? []);
  const roles = rolesOf(threads);
  const incumbent = new Incumbent(start);
  const checkBegan = now();
  let checked = { candidate: start, ...prepared.check(start) };
  const currentPlan = (): Plan => {
    if (checked.candidate !== incumbent.best)
      checked = { candidate: incumbent.best, ...prepared.check(incumbent.best) };
    return prepared.toPlan(incumbent, checked);
  };
  const announce = (plan: Plan): void => {
    const { cost, shortagePatientDays, bound } = plan;
    options.onProgress?.({ elapsedSeconds: (now() - began) / 1000, cost, shortagePatientDays, bound, plan });
  };

  // Time is kept back to end the threads and check the last plan.
  const reserve = Math.min(80, 50 * seconds) + (now() - checkBegan);
  const deadline = began + 1000 * seconds - reserve;
  const assignments = roles.map(
    (role, thread): Assignment => ({
      role,
      proofShare: problem.aim === "surgeBedDays" ? SHARE.proofOfBedDays : 1,
      instance: prepared.instance,
      start,
      seed: seed * MOST_THREADS + thread,
      deadline: deadline - reserve / 2,
      work,
    }),
  );

  const merge = seconds === Infinity ? new DeterministicMerge(incumbent, roles) : undefined;
  const failure = new AbortController();
  let news = false;
  const ticker = setInterval(() => {
    try {
      if (news && options.onProgress) announce(currentPlan());
      news = false;
    } catch (error) {
      failure.abort(error);
    }
  }, PROGRESS_INTERVAL_MS);
  try {
    await supervise(assignments, {
      pool: solverThreads,
      deadline,
      signal: AbortSignal.any(options.signal ? [options.signal, failure.signal] : [failure.signal]),
      onFinding(finding, thread) {
        news = incumbent.note(finding) || news;
        if (merge) return merge.note(finding, thread);
        return incumbent.isOptimal ? "stop" : "share";
      },
    });
  } finally {
    clearInterval(ticker);
  }
  failure.signal.throwIfAborted();
  merge?.decide();
  const plan = currentPlan();
  announce(plan);
  return plan;
}

function rolesOf(threads: number): ThreadRole[] {
  return threads === 1 ? ["both"] : ["prove", "assist", ...new Array<ThreadRole>(threads - 2).fill("search")];
}

function settle(options: SolveOptions): { seconds: number; work: number; seed: number; threads: number } {
  const { work = Infinity, seed = 1 } = options;
  const { seconds = options.work === undefined ? DEFAULT_SECONDS : Infinity } = options;
  const { threads = seconds === Infinity ? USUAL_THREADS : Math.min(USUAL_THREADS, availableParallelism()) } = options;
  if (!(seconds > 0 && work > 0 && Math.min(seconds, work) < Infinity)) {
    throw new BadInput("A solve needs a limit on seconds or work, above 0");
  }
  if (!Number.isSafeInteger(seed)) throw new BadInput("The seed must be a whole number");
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
    throw new BadInput(`The number of threads must be from 1 to ${MOST_THREADS}`);
  }
  return { seconds, work: work * 1e6, seed, threads };
}
