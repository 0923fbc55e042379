import { type NextRequest, NextResponse } from "next/server";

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

export function proxy(request: NextRequest): NextResponse {
  const policy = contentSecurityPolicy(btoa(crypto.randomUUID()));
  const headers = new Headers(request.headers);
  // Next.js finds the nonce in the request's policy and puts it on its own scripts.
  headers.set("content-security-policy", policy);
  headers.set("x-surgeplan-path", request.nextUrl.pathname + request.nextUrl.search);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("content-security-policy", policy);
  response.headers.set("x-content-type-options", "nosniff");
  response.headers.set("referrer-policy", "same-origin");
  if (process.env.SURGEPLAN_URL?.startsWith("https:")) {
    response.headers.set("strict-transport-security", "max-age=31536000");
  }
  return response;
}

// Next.js would buffer, and cut short, an upload that passed through here.
export const config = { matcher: ["/((?!api/|_next/static/|icon.svg).*)"] };
