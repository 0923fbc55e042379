// Next.js's own hook for this, proxy.ts, builds a web Request and Response around every page.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

const NOT_A_PAGE = /^\/(api\/|_next\/static\/|icon\.svg)/;

export function isPage({ url = "" }: IncomingMessage): boolean {
  return !NOT_A_PAGE.test(url);
}

/** Plot and Radix place things with style attributes. Scripts run only with this response's nonce. */
function contentSecurityPolicy(nonce: string): string {
  const hotReload = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${hotReload}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** Without the parameter that Next.js adds when it fetches a page for a link. */
function addressOf({ url = "" }: IncomingMessage): string {
  const parsed = URL.parse(url, "http://localhost");
  if (!parsed) return "/";
  if (parsed.searchParams.has("_rsc")) parsed.searchParams.delete("_rsc");
  return parsed.pathname + parsed.search;
}

export function setPageHeaders(request: IncomingMessage, response: ServerResponse): void {
  const policy = contentSecurityPolicy(btoa(randomUUID()));
  // Next.js finds the nonce in the request's policy and puts it on its own scripts.
  request.headers["content-security-policy"] = policy;
  request.headers["x-surgeplan-path"] = addressOf(request);
  response.setHeader("content-security-policy", policy);
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("referrer-policy", "same-origin");
  if (process.env.SURGEPLAN_URL?.startsWith("https:"))
    response.setHeader("strict-transport-security", "max-age=31536000");
}
