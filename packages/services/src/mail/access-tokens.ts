import * as oidc from "openid-client";
import type { Platform } from "../platform.ts";
import { describeOAuthFailure, fetchAsConfigured, TIMEOUT_SECONDS } from "../single-sign-on/oauth-client.ts";

/** A token is not used in its last moments, in case it ends on the way. */
const SPARE_MS = 60_000;

export interface AccessTokens {
  current(): Promise<string>;
  /** For when the mail server has refused it. */
  forget(): void;
}

/** Tokens for the mail server, if it is set to use OAuth 2: by a refresh token if there is one, or else as the client. */
export function mailAccessTokens({ settings, now }: Pick<Platform, "settings" | "now">): AccessTokens | undefined {
  const { SMTP_OAUTH_TOKEN_URL: address, SMTP_OAUTH_CLIENT_ID: clientId, SMTP_OAUTH_SCOPE: scope } = settings;
  if (!address || !clientId) return undefined;
  const server = { issuer: new URL(address).origin, token_endpoint: address };
  const client = new oidc.Configuration(server, clientId, settings.SMTP_OAUTH_CLIENT_SECRET);
  client[oidc.customFetch] = withoutIdTokens(fetchAsConfigured(settings));
  client.timeout = TIMEOUT_SECONDS;
  // The guard decides where plain http is allowed.
  oidc.allowInsecureRequests(client);
  const scoped = scope ? { scope } : undefined;
  const refreshToken = settings.SMTP_OAUTH_REFRESH_TOKEN;
  let kept: { token: string; until: number } | undefined;

  async function current(): Promise<string> {
    if (kept && now().getTime() < kept.until) return kept.token;
    try {
      const { access_token: token, expires_in: seconds = 0 } = await (refreshToken
        ? oidc.refreshTokenGrant(client, refreshToken, scoped)
        : oidc.clientCredentialsGrant(client, scoped));
      kept = { token, until: now().getTime() + seconds * 1000 - SPARE_MS };
      return token;
    } catch (error) {
      throw new Error(`No access token came from SMTP_OAUTH_TOKEN_URL: ${describeOAuthFailure(error)}`);
    }
  }

  function forget(): void {
    kept = undefined;
  }

  return { current, forget };
}

/** A refresh may bring an ID token too. Mail has no use for one, and does not know the issuer to check it against. */
function withoutIdTokens(send: oidc.CustomFetch): oidc.CustomFetch {
  return async (...request) => {
    const reply = await send(...request);
    return reply.ok ? Response.json({ ...Object(await reply.json()), id_token: undefined }) : reply;
  };
}
