import { planSchema } from "@surgeplan/domain";
import { Gauge, Histogram, Registry } from "prom-client";
import { z } from "zod";
import { LANES, type Lane } from "../jobs/job-kind.ts";
import type { Attempt } from "../jobs/work-on-job.ts";

const SECONDS = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3600];

const solvedSchema = z.object({
  plan: planSchema.pick({ cost: true, bound: true, surgeBedDays: true, surgeBedDaysBound: true }),
});

/** In whichever measure the plan aimed at. */
function provenGap(output: unknown): number {
  const { cost, bound, surgeBedDays, surgeBedDaysBound } = solvedSchema.parse(output).plan;
  const [reached, least] = surgeBedDaysBound === undefined ? [cost, bound] : [surgeBedDays, surgeBedDaysBound];
  return reached > 0 ? 1 - least / reached : 0;
}

export class JobMetrics {
  readonly registry = new Registry();
  readonly #pending = new Gauge({
    name: "surgeplan_jobs_pending",
    help: "Jobs waiting or running in the whole installation",
    labelNames: ["lane"],
    registers: [this.registry],
  });
  readonly #wait = new Histogram({
    name: "surgeplan_job_wait_seconds",
    help: "Time from asking for a job to its first start",
    labelNames: ["lane"],
    buckets: SECONDS,
    registers: [this.registry],
  });
  readonly #duration = new Histogram({
    name: "surgeplan_job_duration_seconds",
    help: "Time that one attempt at a job took",
    labelNames: ["kind", "outcome"],
    buckets: SECONDS,
    registers: [this.registry],
  });
  readonly #gap = new Histogram({
    name: "surgeplan_solve_proven_gap_ratio",
    help: "How far from the best possible a solved plan may be",
    buckets: [0.0001, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5],
    registers: [this.registry],
  });

  observePending(jobs: readonly { lane: Lane }[]): void {
    for (const lane of LANES) this.#pending.set({ lane }, jobs.filter((job) => job.lane === lane).length);
  }

  observeAttempt({ kind, lane, waitedSeconds, seconds, outcome }: Attempt): void {
    if (waitedSeconds !== undefined) this.#wait.observe({ lane }, waitedSeconds);
    this.#duration.observe({ kind, outcome: outcome?.status ?? "interrupted" }, seconds);
    if (kind === "solve" && outcome?.status === "done") this.#gap.observe(provenGap(outcome.output));
  }
}
