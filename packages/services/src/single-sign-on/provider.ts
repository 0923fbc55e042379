import { BadInput, Refusal, typedText } from "@surgeplan/domain";
import * as oidc from "openid-client";
import { z } from "zod";
import type { HealthSystem } from "../access/actor.ts";
import { type Change, inChange, inTransaction } from "../access/transaction.ts";
import { defineChange, defineSteps } from "../access/use-case.ts";
import { endSignIns } from "../identity/sign-ins.ts";
import type { Platform } from "../platform.ts";
import { linkTo } from "../settings.ts";
import { assertAllowed } from "./guarded-fetch.ts";
import { describeOAuthFailure, fetchAsConfigured, isClientRefused, TIMEOUT_SECONDS } from "./oauth-client.ts";
import { isEveryDirectory, isGoogle } from "./vendors.ts";

const CLIENT_REFUSED =
  "The provider does not accept Surgeplan's client ID and secret. An owner can enter them again under Settings.";

const EVERY_DIRECTORY =
  "That issuer stands for every Entra ID directory. Put your own directory (tenant) ID in place of “common” or “organizations”.";

/** How openid-client reports a provider that gives another issuer than was asked for. */
const otherIssuerSchema = z.object({ cause: z.object({ body: z.object({ issuer: z.string() }) }) });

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

/** Our own refusal if the guard made one, or else `otherwise`, with the cause attached and logged. */
export function explainFailure({ log }: Platform, error: unknown, otherwise: string): Refusal {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof Refusal) return cause;
  }
  const cause = describeOAuthFailure(error);
  log.warn({ cause }, "Single sign-on failed");
  return Object.assign(new BadInput(isClientRefused(error) ? CLIENT_REFUSED : otherwise), { cause });
}

export interface ProviderClient {
  issuer: string;
  clientId: string;
  configuration: oidc.Configuration;
  /** Makes a request that needs the client's secret. */
  withSecret<Result>(request: () => Promise<Result>): Promise<Result>;
}

async function discover(platform: Platform, { issuer, clientId, clientSecret }: Provider): Promise<ProviderClient> {
  const options = {
    [oidc.customFetch]: fetchAsConfigured(platform.settings),
    timeout: TIMEOUT_SECONDS,
    // The guard decides where plain http is allowed.
    execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
  };
  let inBody = false;
  const authenticate: oidc.ClientAuth = (...request) =>
    (inBody ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(clientSecret)(...request);
  let configuration: oidc.Configuration;
  try {
    configuration = await oidc.discovery(new URL(issuer), clientId, undefined, authenticate, options);
    const { authorization_endpoint = "" } = configuration.serverMetadata();
    assertAllowed(new URL(authorization_endpoint), platform.settings.SURGEPLAN_TRUSTED_PROVIDERS);
  } catch (error) {
    const given = otherIssuerSchema.safeParse(error).data?.cause.body.issuer;
    if (isEveryDirectory(given ?? issuer)) throw new BadInput(EVERY_DIRECTORY);
    throw explainFailure(platform, error, `No OpenID Connect provider answered as ${issuer}.`);
  }
  const server = configuration.serverMetadata();
  if (isEveryDirectory(server.issuer)) throw new BadInput(EVERY_DIRECTORY);
  const methods = server.token_endpoint_auth_methods_supported ?? ["client_secret_basic"];
  inBody = isGoogle(clientId) || !methods.includes("client_secret_basic");

  // A provider may list both ways to send a secret, and yet accept only one from this client.
  async function withSecret<Result>(request: () => Promise<Result>): Promise<Result> {
    try {
      return await request();
    } catch (error) {
      if (inBody || !isClientRefused(error) || !methods.includes("client_secret_post")) throw error;
      inBody = true;
      return request();
    }
  }
  return { issuer: server.issuer, clientId, configuration, withSecret };
}

export async function connectToProvider(
  platform: Platform,
  healthSystemId: string,
): Promise<ProviderClient | undefined> {
  const stored = await inTransaction(platform, healthSystemId, ({ tx }) => tx.provider.findFirst());
  if (!stored) return undefined;
  const clientSecret = platform.keyring.open(secretPurpose(healthSystemId), stored.clientSecret);
  if (!clientSecret) throw new Refusal("conflict", "The client secret cannot be read. An owner must enter it again.");
  return { ...(await discover(platform, { ...stored, clientSecret })), issuer: stored.issuer };
}

/** Redeems a code that was never issued. A provider that knows the client faults the code, and not the client. */
async function assertClientKnown(
  platform: Platform,
  healthSystem: HealthSystem,
  client: ProviderClient,
): Promise<void> {
  const grant = {
    code: oidc.randomState(),
    code_verifier: oidc.randomPKCECodeVerifier(),
    redirect_uri: callbackAddress(platform, healthSystem),
  };
  try {
    await client.withSecret(() => oidc.genericGrantRequest(client.configuration, "authorization_code", grant));
  } catch (error) {
    if (isClientRefused(error)) throw explainFailure(platform, error, CLIENT_REFUSED);
  }
}

/** Gives the issuer of the health system's provider, if it has one. Refuses unless that answers and knows the client. */
export async function checkProvider(platform: Platform, healthSystem: HealthSystem): Promise<string | undefined> {
  const client = await connectToProvider(platform, healthSystem.id);
  if (client) await assertClientKnown(platform, healthSystem, client);
  return client?.issuer;
}

async function forgetIdentities(change: Change): Promise<void> {
  await change.tx.providerIdentity.deleteMany();
  await endSignIns(change, { onlyIn: change.healthSystemId });
}

/** It is saved only if it answers, and does not refuse the client. */
export const setProvider = defineSteps(
  { permission: "system.manage", input: providerSchema },
  async ({ platform, healthSystem, agent }, provider): Promise<void> => {
    const client = await discover(platform, provider);
    await assertClientKnown(platform, healthSystem, client);
    const { issuer } = client;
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
