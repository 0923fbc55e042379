// An owner types the provider's address and this server fetches it, so it must not lead into the server's own network.
import { lookup } from "node:dns";
import { request as plainRequest, type RequestOptions } from "node:http";
import { Agent, request as secureRequest } from "node:https";
import { isIP, type LookupFunction } from "node:net";
import { BadInput } from "@surgeplan/domain";
import ipaddr from "ipaddr.js";
import type { CustomFetch, CustomFetchOptions } from "openid-client";

const LARGEST_REPLY_BYTES = 1_000_000;
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");
const PROXY_MS = 10_000;

type Route = Pick<RequestOptions, "agent" | "lookup">;

function notPublic(host: string): BadInput {
  return new BadInput(`${host} is not a public address. The operator can allow it in SURGEPLAN_TRUSTED_PROVIDERS.`);
}

export function isPublicAddress(text: string): boolean {
  const address = ipaddr.process(text);
  return address.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_IPV6));
}

/** What can be told from the address alone. Names are judged when they are looked up. */
export function assertAllowed(url: URL, trustedOrigins: readonly string[]): void {
  if (trustedOrigins.includes(url.origin)) return;
  if (url.protocol !== "https:") throw new BadInput("A provider's addresses must begin with https://.");
  const host = url.hostname.replace(/^\[|\]$/g, "");
  if (isIP(host) && !isPublicAddress(host)) throw notPublic(host);
}

/** The socket uses the very addresses that were judged, so a name cannot change its answer in between. */
const publicLookup: LookupFunction = (host, options, done) =>
  lookup(host, { ...options, all: true }, (error, addresses) => {
    if (error) return done(error, []);
    const [first] = addresses;
    if (!first || !addresses.every(({ address }) => isPublicAddress(address))) return done(notPublic(host), []);
    return options.all ? done(null, addresses) : done(null, first.address, first.family);
  });

/** The proxy looks the name up for itself. One that leads inward from here is refused; one unknown here is its to judge. */
async function throughProxy({ hostname }: URL, proxyUrl: string): Promise<Route> {
  const fault = await new Promise((done) => publicLookup(hostname, {}, done));
  if (fault instanceof BadInput) throw fault;
  // Next.js's types insist on NODE_ENV in every environment.
  const proxyEnv = { NODE_ENV: process.env.NODE_ENV, HTTPS_PROXY: proxyUrl };
  return { agent: new Agent({ proxyEnv, timeout: PROXY_MS }) };
}

function send(url: URL, { method, headers, body, signal }: CustomFetchOptions, route: Route): Promise<Response> {
  const request = url.protocol === "https:" ? secureRequest : plainRequest;
  const options = { method, headers, signal, agent: false, ...route };
  return new Promise((resolve, reject) => {
    const outgoing = request(url, options, async (reply) => {
      try {
        const parts: Buffer[] = [];
        let bytes = 0;
        for await (const part of reply) {
          bytes += part.length;
          if (bytes > LARGEST_REPLY_BYTES) throw new BadInput("The provider's reply is too large.");
          parts.push(part);
        }
        const { "content-type": contentType = "", "retry-after": retryAfter = "" } = reply.headers;
        const type = { "content-type": contentType, "retry-after": retryAfter };
        resolve(new Response(bytes ? Buffer.concat(parts) : null, { status: reply.statusCode, headers: type }));
      } catch (error) {
        reject(error);
      }
    });
    outgoing.on("error", reject).end(body ? String(body) : undefined);
  });
}

/** It follows no redirect. Trusted origins are reached directly, and others through the proxy if there is one. */
export function guardedFetch(trustedOrigins: readonly string[], proxyUrl?: string): CustomFetch {
  return async (address, options) => {
    const url = new URL(address);
    assertAllowed(url, trustedOrigins);
    if (trustedOrigins.includes(url.origin)) return send(url, options, {});
    return send(url, options, proxyUrl ? await throughProxy(url, proxyUrl) : { lookup: publicLookup });
  };
}
