import type { Row } from "@surgeplan/db";
import { BadInput } from "@surgeplan/domain";
import { z } from "zod";
import type { Platform } from "../platform.ts";
import { guardedFetch } from "../single-sign-on/guarded-fetch.ts";
import { type Message, PAYLOADS, signatureHeaders, webhookKindSchema } from "./payloads.ts";

const PURPOSE = "webhook";
const TIMEOUT_MS = 10_000;
const LONGEST_REST_SECONDS = 3600;

const targetSchema = z.object({ address: z.string(), secret: z.string().optional() });
type Target = z.output<typeof targetSchema>;

/** Why one attempt failed. */
export interface Setback {
  failure: string;
  /** Trying again cannot help. */
  final?: boolean;
  /** The receiver said that it took nothing, because it is busy. */
  turnedAway?: boolean;
  /** How long the receiver asked to be left alone. */
  restSeconds?: number;
}

export function sealTarget({ keyring }: Platform, target: Target): string {
  return keyring.seal(PURPOSE, JSON.stringify(target));
}

/** An allowed origin may begin with `*.`, for any host under the rest. */
function matches(allowed: URL, url: URL): boolean {
  if (allowed.protocol !== url.protocol || allowed.port !== url.port) return false;
  const { hostname } = allowed;
  return hostname.startsWith("*.") ? url.hostname.endsWith(hostname.slice(1)) : url.hostname === hostname;
}

export function isAllowed({ settings }: Platform, url: URL): boolean {
  return settings.SURGEPLAN_WEBHOOK_HOSTS.some((origin) => matches(new URL(origin), url));
}

function notAllowed(url: URL): string {
  return `${url.origin} is not allowed. The operator can list it in SURGEPLAN_WEBHOOK_HOSTS.`;
}

export function assertAllowed(platform: Platform, url: URL): void {
  if (url.username || url.password) throw new BadInput("A webhook's address cannot hold a user name or password.");
  if (!isAllowed(platform, url)) throw new BadInput(notAllowed(url));
}

/** A host that is named in full may be private. One that a wildcard matches, or that a proxy must reach, may not. */
function directOrigins({ settings }: Platform): string[] {
  const named = settings.SURGEPLAN_WEBHOOK_HOSTS;
  if (!settings.SURGEPLAN_PROXY_URL) return named;
  return [...named.filter((origin) => origin.startsWith("http:")), ...settings.SURGEPLAN_TRUSTED_PROVIDERS];
}

function setbackOf({ status, headers }: Response): Setback {
  if (status < 400) return { failure: `It answered ${status}, a redirect, which is not followed.`, final: true };
  const asked = Number(headers.get("retry-after"));
  return {
    failure: `It answered ${status}.`,
    final: status < 500 && status !== 408 && status !== 429,
    turnedAway: status === 429,
    restSeconds: asked > 0 ? Math.min(asked, LONGEST_REST_SECONDS) : undefined,
  };
}

/** One attempt. A failure never quotes the address, which is a secret, or the answer, which is a stranger's. */
export async function postWebhook(
  platform: Platform,
  webhook: Row.Webhook,
  message: Message,
): Promise<Setback | undefined> {
  if (webhook.removedAt) return { failure: "The webhook was removed.", final: true };
  const opened = platform.keyring.open(PURPOSE, webhook.target);
  if (!opened) return { failure: "Its address was sealed with another key file." };
  const { address, secret } = targetSchema.parse(JSON.parse(opened));
  const url = new URL(address);
  if (!isAllowed(platform, url)) return { failure: notAllowed(url), final: true };
  const body = JSON.stringify(PAYLOADS[webhookKindSchema.parse(webhook.kind)](message));
  const signature = secret && signatureHeaders(secret, message.id, body, platform.now());
  try {
    const response = await guardedFetch(directOrigins(platform), platform.settings.SURGEPLAN_PROXY_URL)(address, {
      method: "POST",
      headers: { "content-type": "application/json", ...(signature || {}) },
      body,
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return response.ok ? undefined : setbackOf(response);
  } catch (error) {
    if (error instanceof BadInput) return { failure: error.message, final: true };
    return { failure: `${url.host} did not answer.` };
  }
}
