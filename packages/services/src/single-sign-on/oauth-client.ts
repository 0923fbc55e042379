// What signing in and sending mail share: both are clients of an OAuth 2 server.
import * as oidc from "openid-client";
import { z } from "zod";
import { causeOf } from "../blaming.ts";
import type { Settings } from "../settings.ts";
import { guardedFetch } from "./guarded-fetch.ts";

export const TIMEOUT_SECONDS = 10;
const LONGEST_DESCRIPTION = 300;

const oauthErrorSchema = z.object({ error: z.string(), error_description: z.string().optional() });
type OAuthError = z.output<typeof oauthErrorSchema>;

export function fetchAsConfigured({ SURGEPLAN_TRUSTED_PROVIDERS, SURGEPLAN_PROXY_URL }: Settings): oidc.CustomFetch {
  return guardedFetch(SURGEPLAN_TRUSTED_PROVIDERS, SURGEPLAN_PROXY_URL);
}

/** The server's own word for what was wrong, if it gave one. */
export function oauthErrorIn(error: unknown): OAuthError | undefined {
  // Only a client's credentials are ever challenged here.
  if (error instanceof oidc.WWWAuthenticateChallengeError) return { error: "invalid_client" };
  return oauthErrorSchema.safeParse(error).data;
}

/** Entra ID says `unauthorized_client` of a client ID that it does not know. */
export function isClientRefused(error: unknown): boolean {
  const code = oauthErrorIn(error)?.error;
  return code === "invalid_client" || code === "unauthorized_client";
}

/** Messages and error codes only: the rest of such an error can hold tokens. */
export function describeOAuthFailure(error: unknown): string {
  const said = oauthErrorIn(error);
  if (said) return [said.error, said.error_description].filter(Boolean).join(": ").slice(0, LONGEST_DESCRIPTION);
  const causes = [causeOf(error)];
  for (let inner = Object(error).cause; inner instanceof Error; inner = inner.cause) {
    // A parser quotes what it could not read.
    if (!(inner instanceof SyntaxError)) causes.push(causeOf(inner));
  }
  return [...new Set(causes)].join(": ");
}
