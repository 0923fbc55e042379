import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener } from "node:http";
import { format } from "node:util";
import { type Platform, withLogFields } from "@surgeplan/services";
import type { RequestMetrics } from "@surgeplan/services/monitoring";
import type { RouteNames } from "./route-names.ts";

const REQUEST_ID = "x-request-id";
const ROUTINE = new Set(["/_next", "/api/health", "/api/ready"]);
/** Proxies use this status for a client that left before its answer. */
const ABANDONED = 499;

/** A proxy's id is kept, so that its log and this one can be read together. */
function idOf({ headers }: IncomingMessage): string {
  const given = headers[REQUEST_ID];
  return typeof given === "string" && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}

/** Gives each request an id, a line in the log and a place in the metrics. */
export function traceRequests(
  { log }: Platform,
  metrics: RequestMetrics,
  routes: RouteNames,
  handle: RequestListener,
): RequestListener {
  return (request, response) => {
    const began = performance.now();
    const { url = "", method = "" } = request;
    const requestId = idOf(request);
    response.setHeader(REQUEST_ID, requestId);
    response.once("close", () => {
      const status = response.headersSent ? response.statusCode : ABANDONED;
      const answered = { method, route: routes.nameOf(url, status), status };
      const ms = performance.now() - began;
      metrics.observe(answered, ms / 1000);
      log[ROUTINE.has(answered.route) ? "debug" : "info"]({ requestId, ...answered, ms: Math.round(ms) }, "Request");
    });
    withLogFields({ requestId }, () => handle(request, response));
  };
}

/** Next.js writes a page's faults to the console, where they would be neither JSON nor tied to a request. */
export function sendConsoleToLog({ log }: Platform): void {
  for (const level of ["error", "warn"] as const) {
    console[level] = (...parts: unknown[]): void => {
      const err = parts.find((part) => part instanceof Error);
      log[level]({ err }, format(...parts.map((part) => (part instanceof Error ? part.message : part))));
    };
  }
}
