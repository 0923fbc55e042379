import { LIMITS } from "@surgeplan/domain";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import type { Context } from "./procedures.ts";
import { appRouter } from "./router.ts";

const FORM_OVERHEAD_BYTES = 100_000;

/** Browsers attach cookies to requests from other sites too, and say so in these headers. */
export function isFromAnotherOrigin({ headers }: Request): boolean {
  const site = headers.get("sec-fetch-site");
  if (site) return site !== "same-origin";
  const origin = headers.get("origin");
  return origin !== null && URL.parse(origin)?.host !== (headers.get("x-forwarded-host") ?? headers.get("host"));
}

function refuse(status: number, message: string): Response {
  return Response.json({ error: { message, code: -32600, data: { httpStatus: status } } }, { status });
}

export async function handleRequest(request: Request, endpoint: string, context: Context): Promise<Response> {
  if (request.method === "POST") {
    if (isFromAnotherOrigin(request)) return refuse(403, "Changes are not accepted from other sites.");
    if (request.headers.has("transfer-encoding")) return refuse(411, "The request must state its length.");
    if (Number(request.headers.get("content-length")) > LIMITS.uploadBytes + FORM_OVERHEAD_BYTES) {
      return refuse(413, `This is over the limit of ${LIMITS.uploadBytes / 1e6} MB.`);
    }
  }
  return fetchRequestHandler({
    endpoint,
    req: request,
    router: appRouter,
    allowBatching: false,
    createContext: () => context,
    responseMeta: () => ({ headers: { "cache-control": "no-store, no-transform" } }),
  });
}
