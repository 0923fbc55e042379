export * from "./job-metrics.ts";
export * from "./monitor.ts";
export * from "./request-metrics.ts";
