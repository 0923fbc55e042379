import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";

/** As in 192.0.2.1:50412 or [2001:db8::1]:50412, which some balancers send. */
const WITH_PORT = /^(?:\[(?<v6>.+)\]|(?<v4>[\d.]+))(?::\d+)?$/;

function entriesOf(header: string | string[] | undefined): string[] {
  return [header ?? []]
    .flat()
    .flatMap((list) => list.split(","))
    .map((entry) => entry.trim())
    .filter(Boolean);
}

function addressIn(entry: string): string | undefined {
  const parts = WITH_PORT.exec(entry)?.groups;
  const address = parts?.v6 ?? parts?.v4 ?? entry;
  return isIP(address) ? address : undefined;
}

/**
 * Each proxy may add its own entry to these headers, and Next.js and Auth.js expect one. This leaves one, or none if it
 * is malformed, and Next.js then describes the connection itself.
 */
export function simplifyForwardedHeaders(headers: IncomingHttpHeaders, proxyHops: number): void {
  const scheme = entriesOf(headers["x-forwarded-proto"])[0]?.toLowerCase();
  const host = entriesOf(headers["x-forwarded-host"])[0];
  // Entries before those that our own proxies added are the client's own word.
  const client = entriesOf(headers["x-forwarded-for"]).slice(-proxyHops)[0];
  const simplified = {
    "x-forwarded-proto": scheme === "https" || scheme === "http" ? scheme : undefined,
    "x-forwarded-host": host && URL.canParse(`http://${host}`) ? host : undefined,
    "x-forwarded-for": client && addressIn(client),
  };
  for (const [name, value] of Object.entries(simplified)) {
    if (value) headers[name] = value;
    else delete headers[name];
  }
}
