import { once } from "node:events";
import { type IncomingMessage, request as plainRequest, type RequestOptions } from "node:http";
import { request as secureRequest } from "node:https";
import { LIMITS } from "@surgeplan/domain";
import { causeOf } from "@surgeplan/services";
import { remedyFor } from "./failures.ts";
import { type Findings, fault, ok, warning } from "./finding.ts";

const LIMIT_MS = 10_000;
const GO_AHEAD = 100;
const TOO_LARGE = 413;
/** The largest upload, with its form around it. */
const LARGEST_MB = LIMITS.uploadBytes / 1e6 + 1;

/** Sends a request's head only. */
async function statusOf(url: URL, options: RequestOptions): Promise<number | undefined> {
  const send = url.protocol === "https:" ? secureRequest : plainRequest;
  const request = send(url, { ...options, agent: false, signal: AbortSignal.timeout(LIMIT_MS) });
  request.on("error", () => {}).flushHeaders();
  try {
    const answered = once(request, "response").then(([response]: IncomingMessage[]) => response?.statusCode);
    return await Promise.race([answered, once(request, "continue").then(() => GO_AHEAD)]);
  } finally {
    request.destroy();
  }
}

/** The way that browsers come in. A machine often cannot reach its own public address, so that is only a warning. */
export async function* checkAddress(address: string): Findings {
  const ready = new URL("/api/ready", address);
  try {
    const status = await statusOf(ready, {});
    if (status === 200) yield ok(`Surgeplan answers at ${address}.`);
    else
      yield warning(`${ready} answers ${status}.`, "Start the web app, and see that the proxy passes requests to it.");

    const headers = { "content-length": LARGEST_MB * 1e6, expect: "100-continue" };
    if ((await statusOf(ready, { method: "POST", headers })) !== TOO_LARGE) return;
    yield fault(
      "The proxy in front refuses large uploads.",
      `Allow ${LARGEST_MB} MB. In nginx: client_max_body_size ${LARGEST_MB}m;`,
    );
  } catch (error) {
    const cause = causeOf(error);
    yield warning(`${address} cannot be reached from here: ${cause}`, remedyFor(cause) ?? "Check SURGEPLAN_URL.");
  }
}
