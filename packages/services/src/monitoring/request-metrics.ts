import { Histogram, Registry } from "prom-client";

export interface Answered {
  method: string;
  /** A pattern, never an address: addresses hold tokens and name health systems. */
  route: string;
  status: number;
}

export class RequestMetrics {
  readonly registry = new Registry();
  readonly #duration = new Histogram({
    name: "surgeplan_request_duration_seconds",
    help: "Time to answer a request",
    labelNames: ["method", "route", "status"],
    buckets: [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30],
    registers: [this.registry],
  });

  observe({ method, route, status }: Answered, seconds: number): void {
    this.#duration.observe({ method, route, status }, seconds);
  }
}
