import { BadInput, Refusal, typedText } from "@surgeplan/domain";
import * as oidc from "openid-client";
import { z } from "zod";
import type { HealthSystem } from "../access/actor.ts";
import { type Change, inChange, inTransaction } from "../access/transaction.ts";
import { defineChange, defineSteps } from "../access/use-case.ts";
import { endSignIns } from "../identity/sign-ins.ts";
import type { Platform } from "../platform.ts";
import { linkTo } from "../settings.ts";
import { assertAllowed, guardedFetch } from "./guarded-fetch.ts";

const TIMEOUT_SECONDS = 10;

const providerSchema = z.object({
  issuer: typedText(500).pipe(z.url({ protocol: /^https?$/, error: "must be an address such as https://example.org" })),
  clientId: typedText(500).min(1, "cannot be empty"),
  clientSecret: typedText(2000).min(1, "cannot be empty"),
});
type Provider = z.output<typeof providerSchema>;

function secretPurpose(healthSystemId: string): string {
  return `client secret of ${healthSystemId}`;
}

/** Each health system has its own, so that one provider's answer cannot be taken for another's. */
export function callbackAddress({ settings }: Platform, { slug }: HealthSystem): string {
  return linkTo(settings, `/api/auth/provider/${slug}`);
}

/** Our own refusal if the guard made one, or else `otherwise`. Only the message is logged: the rest can hold tokens. */
export function explainFailure({ log }: Platform, error: unknown, otherwise: string): Refusal {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof Refusal) return cause;
  }
  log.warn({ cause: error instanceof Error ? error.message : "unknown" }, "Single sign-on failed");
  return new BadInput(otherwise);
}

async function discover(platform: Platform, { issuer, clientId, clientSecret }: Provider): Promise<oidc.Configuration> {
  const trusted = platform.settings.SURGEPLAN_TRUSTED_PROVIDERS;
  const options = {
    [oidc.customFetch]: guardedFetch(trusted),
    timeout: TIMEOUT_SECONDS,
    // The guard decides where plain http is allowed.
    execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
  };
  const authenticate: oidc.ClientAuth = (server, ...request) => {
    const basic = server.token_endpoint_auth_methods_supported?.includes("client_secret_basic") ?? true;
    (basic ? oidc.ClientSecretBasic : oidc.ClientSecretPost)(clientSecret)(server, ...request);
  };
  try {
    const configuration = await oidc.discovery(new URL(issuer), clientId, undefined, authenticate, options);
    assertAllowed(new URL(configuration.serverMetadata().authorization_endpoint ?? ""), trusted);
    return configuration;
  } catch (error) {
    throw explainFailure(platform, error, `No OpenID Connect provider answered as ${issuer}.`);
  }
}

export async function connectToProvider(
  platform: Platform,
  healthSystemId: string,
): Promise<{ issuer: string; configuration: oidc.Configuration } | undefined> {
  const stored = await inTransaction(platform, healthSystemId, ({ tx }) => tx.provider.findFirst());
  if (!stored) return undefined;
  const clientSecret = platform.keyring.open(secretPurpose(healthSystemId), stored.clientSecret);
  if (!clientSecret) throw new Refusal("conflict", "The client secret cannot be read. An owner must enter it again.");
  return { issuer: stored.issuer, configuration: await discover(platform, { ...stored, clientSecret }) };
}

async function forgetIdentities(change: Change): Promise<void> {
  await change.tx.providerIdentity.deleteMany();
  await endSignIns(change, { onlyIn: change.healthSystemId });
}

/** It is saved only if it answers. */
export const setProvider = defineSteps(
  { permission: "system.manage", input: providerSchema },
  async ({ platform, healthSystem, agent }, provider): Promise<void> => {
    const { issuer } = (await discover(platform, provider)).serverMetadata();
    await inChange(platform, healthSystem.id, agent, async (change) => {
      const { tx, healthSystemId } = change;
      const before = await tx.provider.findFirst({ select: { issuer: true, clientId: true } });
      if (before && before.issuer !== issuer) await forgetIdentities(change);
      const after = { issuer, clientId: provider.clientId };
      const row = {
        ...after,
        clientSecret: platform.keyring.seal(secretPurpose(healthSystemId), provider.clientSecret),
      };
      await tx.provider.upsert({ where: { healthSystemId }, create: { healthSystemId, ...row }, update: row });
      change.record({
        kind: "provider.changed",
        object: { id: issuer, name: issuer },
        before: before ?? undefined,
        after,
      });
    });
  },
);

export const removeProvider = defineChange(
  { permission: "system.manage", input: z.object({}) },
  async (change): Promise<void> => {
    const { tx, record } = change;
    const before = await tx.provider.findFirst({ select: { issuer: true, clientId: true } });
    if (!before) throw new Refusal("conflict", "There is no provider to remove.");
    if ((await tx.healthSystem.findFirstOrThrow()).requireSingleSignOn) {
      throw new Refusal("conflict", "Stop requiring single sign-on before you remove the provider.");
    }
    await tx.provider.deleteMany();
    await forgetIdentities(change);
    record({ kind: "provider.removed", object: { id: before.issuer, name: before.issuer }, before });
  },
);
